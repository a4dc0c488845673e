import type { Account } from "../account.js";
import type { ImportedBasics, ImportedProfile } from "../source.js";
import type { Dates } from "./dates.js";
import { splitLocation } from "./details.js";
import { withoutBlanks, type Fields } from "./entry.js";
import { checkedUrl, withCheckedLinks } from "./links.js";

/** `basics` in two parts: what may be published, and what goes into the private file. */
export function convertBasics(
  basics: ImportedBasics,
  dates: Dates,
  account: Account,
): { shown: Fields; personal: Fields } {
  if (!basics.name) account.note('The export has no name. Write yours in place of "Your Name".');
  const location = typeof basics.location === "string" ? splitLocation(basics.location) : (basics.location ?? {});
  const { address, postalCode, city, region, countryCode } = location;
  const profiles = (withoutBlanks(basics.profiles) ?? []).map((profile) => {
    const url = checkedUrl(profile.url, account);
    return { ...profile, url, private: profile.private === true || holdsPhoneNumber({ ...profile, url }) };
  });
  const profilesThatAre = (isPrivate: boolean): Fields[] =>
    withoutBlanks(
      profiles
        .filter((profile) => profile.private === isPrivate)
        .map(({ network, username, url }) => ({ network, username, url })),
    ) ?? [];

  const birthDate = basics.birthDate && dates.isoDate(basics.birthDate);
  const custom = withoutBlanks({ ...basics.custom, birthday: birthDate ? undefined : basics.birthDate });
  for (const key of Object.keys(custom ?? {}))
    account.note(`basics.custom.${key} in the private file is not shown until you give it a label.`);

  const { label, summary, image, pronouns, drivingLicense, birthPlace, nationality, maritalStatus, workPermit } =
    basics;
  return {
    shown: {
      name: basics.name || "Your Name",
      label: label && withCheckedLinks(label, account),
      image,
      email: oneOrList(basics.email?.map((email) => email.replace(/^mailto:/i, ""))),
      url: oneOrList(basics.url?.map((url) => checkedUrl(url, account))),
      summary: summary && withCheckedLinks(summary, account),
      location: { city, region, countryCode },
      profiles: profilesThatAre(false),
      pronouns,
      drivingLicense,
    },
    personal: {
      phone: oneOrList(basics.phone?.map((phone) => phone.replace(/^tel:/i, ""))),
      location: { address, postalCode },
      ...{ birthDate, birthPlace, nationality, maritalStatus, workPermit },
      profiles: profilesThatAre(true).map((profile) => ({ ...profile, add: true })),
      custom,
    },
  };
}

function holdsPhoneNumber({ network = "", username = "", url = "" }: ImportedProfile): boolean {
  return (
    /whatsapp|signal|viber|phone/i.test(network) || /^\+\d/.test(username) || /^tel:|\/\/wa\.me\/|t\.me\/\+/i.test(url)
  );
}

function oneOrList(values: (string | undefined)[] = []): string | string[] | undefined {
  const distinct = [...new Set(values)].filter((value) => value !== undefined && value !== "") as string[];
  return distinct.length > 1 ? distinct : distinct[0];
}
