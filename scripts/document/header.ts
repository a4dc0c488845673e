import { postalLine } from "../locale/postal.js";
import { field, itemsOf, type Sourced } from "../resume/sourced.js";
import type { Basics, Profile } from "../schemas/resume.generated.js";
import { emailHref, phoneHref, shortUrl } from "./urls.js";
import type { Composer } from "./composer.js";
import { customDetails } from "./custom.js";
import type { Contact, Header, Text } from "./document.js";

export function composeHeader(basics: Sourced<Basics> | undefined, composer: Composer): Header {
  const [name, label, summary] = (["name", "label", "summary"] as const).map((key) => field(basics, key));
  const profiles = itemsOf(field(basics, "profiles"));
  const details = [basics, field(basics, "location"), ...profiles].flatMap((owner) => customDetails(owner, composer));

  return {
    name: name ? composer.text(name) : { text: "" },
    label: label && composer.text(label),
    contacts: [
      ...directContacts(basics, composer),
      ...profiles.flatMap((profile) => profileContact(profile, composer) ?? []),
      ...details.map(({ label, lead, values }): Contact => ({
        kind: "custom",
        label,
        lead,
        value: composer.joined(values),
      })),
    ],
    summary: summary && composer.prose(summary),
    custom: basics?.value.custom ?? {},
  };
}

function directContacts(basics: Sourced<Basics> | undefined, composer: Composer): Contact[] {
  const [email, phone, url] = (["email", "phone", "url"] as const).map((key) => field(basics, key));
  const location = field(basics, "location");
  const postal = location && postalLine(composer.context.locale, location.value, composer.separator);
  const contact = (kind: Contact["kind"], value: Text, href?: string): Contact => ({
    kind,
    label: composer.label(`basics.${kind}`),
    value,
    href,
  });

  return [
    location && postal ? contact("location", composer.derived(location, { text: postal })) : undefined,
    email && contact("email", composer.text(email), emailHref(email.value)),
    phone && contact("phone", composer.text(phone), phoneHref(phone.value)),
    url && contact("url", urlText(url, composer), composer.href(url)),
  ].filter((found) => found !== undefined);
}

function profileContact(profile: Sourced<Profile>, composer: Composer): Contact | undefined {
  const [network, username, url] = (["network", "username", "url"] as const).map((key) => field(profile, key));
  const account = username ? composer.text(username) : url && urlText(url, composer);
  const value = account ?? (network && composer.text(network));
  if (!value) return undefined;
  return {
    kind: "profile",
    label: network?.value ?? composer.label("basics.url"),
    lead: network && account && composer.lead(network.value),
    value,
    href: composer.href(url),
  };
}

function urlText(url: Sourced<string>, composer: Composer): Text {
  return composer.derived(url, { text: shortUrl(url.value) });
}
