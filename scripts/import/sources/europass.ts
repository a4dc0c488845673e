// The XML that Europass has attached to its PDFs since 2020. Most of its sections share one set of elements.
import { languageOf } from "../../locale/tag.js";
import { DESIGN } from "../account.js";
import { standardKeyFor } from "../convert/headings.js";
import type { Data } from "../data.js";
import type { ImportedEntry, ImportedSection, ImportSource } from "../source.js";
import { joined, paragraphs } from "../text/markdown.js";
import { languageName, levelRange, nativeIn } from "../text/names.js";
import { basicsOf, contactsOf, dateAt, placeOf } from "./europass-person.js";

/** For each element of a profile: the standard section that it fits or an English heading, and its name in the order. */
const SECTIONS: Record<string, [string, RegExp] | undefined> = {
  Projects: ["projects", /^project/],
  Certifications: ["certificates", /^certif/],
  CourseCertifications: ["certificates", /^course/],
  PublicationHistory: ["publications", /^publication/],
  HonoursAndAwards: ["awards", /^honour/],
  VoluntaryWorks: ["volunteer", /^volunt/],
  HobbiesAndInterests: ["interests", /^hobb/],
  EmploymentReferences: ["references", /^recommend|^reference/],
  CommunicationAndInterpersonalSkills: ["skills", /^communication/],
  ManagementAndLeadershipSkills: ["skills", /^management/],
  OrganisationalSkills: ["skills", /^organi/],
  ConferencesAndSeminars: ["Conferences and seminars", /^conference/],
  NetworksAndMemberships: ["Networks and memberships", /^network/],
  OrganizationAffiliations: ["Networks and memberships", /^network/],
  SocialAndPoliticalActivities: ["Social and political activities", /^social/],
  CreativeWorks: ["Creative works", /^creative/],
  SpeakingHistory: ["Talks", /^speak/],
  PatentHistory: ["Patents", /^patent/],
};

export const europass: ImportSource = {
  format: "Europass",
  language: (data) => data.text("Candidate/CandidateProfile/languageCode"),
  read(data, locale) {
    const candidate = data.at("Candidate");
    const [person, profile] = [candidate.at("CandidatePerson"), candidate.at("CandidateProfile")];
    const rendering = candidate.at("RenderingInformation");
    candidate.ignore("DocumentID", "CandidateSupplier", "CandidateProfile/ID");
    const basics = basicsOf(person, profile, locale);

    const competencies = ["PersonQualifications", "Skills"].flatMap((name) => profile.list(`${name}/PersonCompetency`));
    const spoken = competencies.filter((each) => each.text("TaxonomyID")?.toLowerCase() === "language");
    const native = person.list("PrimaryLanguageCode").map((language) => {
      language.ignore("name");
      return { name: languageName(language.text(), locale), fluency: nativeIn(locale) };
    });
    const placed: [ImportedSection, RegExp | string | undefined][] = [
      [
        {
          key: "work",
          entries: profile.list("EmploymentHistory/EmployerHistory").flatMap((job) => jobsOf(job, locale)),
        },
        /^work-exp/,
      ],
      [
        {
          key: "education",
          entries: profile
            .list("EducationHistory/EducationOrganizationAttendance")
            .map((each) => studiesOf(each, locale)),
        },
        /^education-/,
      ],
      [{ key: "languages", entries: [...native, ...spoken.map((each) => languageEntry(each, locale))] }, /^language/],
      [
        {
          key: "skills",
          entries: skillsOf(
            profile,
            competencies.filter((each) => !spoken.includes(each)),
          ),
        },
        /^(profile|digital)-skill/,
      ],
      ...profile.fields().flatMap(([name, element]) => otherSections(name, element, locale)),
    ];

    const order = rendering.list("Design/SectionsOrder/Section").map((section) => section.text("Title") ?? "");
    const rank = (name: RegExp | string | undefined): number => {
      const index = order.findIndex((title) => (name instanceof RegExp ? name.test(title) : name === title));
      return index < 0 ? order.length : index;
    };
    const statement = rendering.at(rendering.has("ClosingStatement") ? "ClosingStatement" : "Design/ClosingStatement");
    const closing = {
      text: statement.html("Statement"),
      place: statement.text("Place", "City", "Location"),
      date: dateAt(statement, "Date"),
    };
    rendering.leaveOut(
      DESIGN,
      ...rendering
        .at("Design")
        .fields()
        .flatMap(([key]) => (/Closing|Order/.test(key) ? [] : `Design/${key}`)),
    );
    rendering.ignore("Design/SectionsOrder");
    const sections = placed.sort(([, a], [, b]) => rank(a) - rank(b)).map(([section]) => section);
    return { basics, sections, isOrdered: order.length > 0, closing };
  },
};

function otherSections(name: string, element: Data, locale: string): [ImportedSection, RegExp | string | undefined][] {
  const entriesIn = (list: Data): ImportedEntry[] =>
    list.fields().flatMap(([key, items]) => (key === "Title" ? [] : items.list().map((item) => entryOf(item, locale))));
  if (name === "Others") {
    return element.list().map((list) => {
      const title = list.text("Title");
      return [{ key: standardKeyFor(title ?? ""), title, heading: "Other", entries: entriesIn(list) }, title];
    });
  }
  // A list that is new to us is a section if its items look like those of the others.
  const isSection =
    name !== "DigitalSkills" && name !== "Skills" && element.fields().some(([, item]) => item.has("Title"));
  const words = name.replace(/(?<=.)[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const [target, inOrder] = (Object.hasOwn(SECTIONS, name) ? SECTIONS[name] : undefined) ?? (isSection ? [words] : []);
  if (target === undefined) return [];
  const naming = /^[a-z]/.test(target) ? { key: target } : { key: standardKeyFor(target), heading: target };
  return [[{ ...naming, entries: element.list().flatMap(entriesIn) }, inOrder]];
}

function entryOf(item: Data, locale: string): ImportedEntry {
  const { email, phone, url } = contactsOf(item);
  const person = joined(" ", item.text("PersonName/GivenName"), item.text("PersonName/FamilyName"));
  const organization = item.text("OrganizationName", "Organisation", "Organization");
  const name = item.text("Title", "CertificationName", "EventName", "PatentTitle", "Activity/Title", "Name") ?? person;
  return {
    name: name || organization,
    entity: name ? organization : undefined,
    position: item.text("Role", "PositionTitle"),
    issuer: item.text("IssuingAuthority/Name", "IssuingAuthority", "AwardingInstitution", "Issuer"),
    authors: item.texts("Authors"),
    publisher: joined(", ", item.text("Journal", "JournalName"), item.text("Publisher")),
    doi: item.text("DOI/Link", "DOI"),
    volume: item.text("Volume"),
    location: item.text("Location") ?? placeOf(item.at("Location"), locale),
    date: dateAt(item, "FirstIssuedDate", "HonourAwardDate", "Year", "Date"),
    ...periodOf(item.at(item.has("FreeFormEffectivePeriod") ? "FreeFormEffectivePeriod" : "Date")),
    summary: paragraphs(
      ...["Reference", "FormattedPublicationDescription", "Description", "Activity/Description", "Comment"].map((key) =>
        item.html(key),
      ),
    ),
    email: email[0],
    phone: phone[0],
    links: [...url, ...item.texts("Link")].map((link) => ({ url: link })),
  };
}

/** A start that is neither ongoing nor has an end is a single date. */
function periodOf(period: Data): ImportedEntry {
  const [start, end] = [dateAt(period, "StartDate"), dateAt(period, "EndDate")];
  const isOngoing = period.flag("Ongoing") ?? period.flag("CurrentIndicator");
  if (isOngoing) return { startDate: start };
  return start && end ? { startDate: start, endDate: end } : (start ?? end) ? { date: start ?? end } : {};
}

function organizationOf(owner: Data, locale: string): ImportedEntry {
  const channels = owner.list("OrganizationContact/Communication");
  const sites = channels
    .filter((channel) => channel.text("ChannelCode") === "Web")
    .flatMap((channel) => channel.texts("URI"));
  return {
    name: owner.text("OrganizationName"),
    location: channels.map((channel) => placeOf(channel.at("Address"), locale)).find(Boolean),
    links: [...sites, ...owner.texts("Link")].map((url) => ({ url })),
  };
}

function jobsOf(employer: Data, locale: string): ImportedEntry[] {
  const shared = organizationOf(employer, locale);
  const department = employer.text("Department");
  employer.leaveOut(CODED, "IndustryCode");
  const positions = employer.has("PositionHistory") ? employer.list("PositionHistory") : [employer];
  return positions.map((position) => ({
    ...shared,
    position: position.text("PositionTitle"),
    entity: department === shared.name ? undefined : department,
    location: placeOf(position, locale) || shared.location,
    ...periodOf(position.has("EmploymentPeriod") ? position.at("EmploymentPeriod") : employer.at("EmploymentPeriod")),
    summary: position.html("Description"),
  }));
}

const CODED = "the file has only a code for it";

function studiesOf(attendance: Data, locale: string): ImportedEntry {
  const degree = attendance.at("EducationDegree");
  const subjects = degree
    .list("FieldOfStudy")
    .flatMap((field) => [
      ...field.texts(),
      ...["MainFieldOfStudy", "SpecificFieldOfStudy"].flatMap((kind) =>
        field.list(kind).flatMap((each) => each.texts("ProgramConcentration")),
      ),
    ]);
  const named = subjects.filter((subject) => !/^(\d+|https?:.*)$/.test(subject));
  if (named.length < subjects.length) degree.account.leaveOut("the field of study", CODED);
  const level = attendance.text("EducationLevelCode")?.replace(/^\d$/, "EQF $&");
  const credits = joined(" ", degree.text("NumberOfCredit"), degree.text("CreditType"));
  return {
    ...organizationOf(attendance, locale),
    studyType: degree.text("DegreeName") ?? attendance.text("ProgramName"),
    area: named.join(", "),
    level: joined(", ", level, degree.text("NationalClassification"), credits),
    score: degree.text("FinalGrade/ScoreText", "FinalGrade"),
    ...periodOf(attendance.at("AttendancePeriod")),
    description: degree.html("Thesis")?.replace(/^/, languageOf(locale) === "en" ? "Thesis: " : ""),
    summary: degree.html("OccupationalSkillsCovered"),
  };
}

function languageEntry(competency: Data, locale: string): ImportedEntry {
  const levels = competency.list("CompetencyDimension").flatMap((dimension) => {
    dimension.ignore("CompetencyDimensionTypeCode");
    return dimension.texts("Score/ScoreText");
  });
  return {
    name: languageName(competency.text("CompetencyID", "CompetencyName"), locale),
    fluency: levelRange(levels, competency.account),
    summary: competency.html("Description"),
  };
}

function skillsOf(profile: Data, competencies: Data[]): ImportedEntry[] {
  const namesOf = (some: Data[]): string[] =>
    some.flatMap((each) => {
      each.ignore("TaxonomyID");
      const name = each.text("CompetencyName", "CompetencyID", "");
      if (name?.startsWith("http")) each.account.leaveOut(each.name, CODED);
      else if (name) each.ignore("CompetencyID");
      return name && !name.startsWith("http") ? [name] : [];
    });
  const lists = [profile.at("DigitalSkills"), profile.at("Skills")];
  const groups = lists.flatMap((list) =>
    list.fields().flatMap(([key, group]) => (key.endsWith("Group") ? group.list() : [])),
  );
  const inside = (owner: Data): Data[] => [...owner.list("DigitalSkill"), ...owner.list("PersonCompetency")];
  return [
    ...groups.map((group) => ({ name: group.text("Title"), keywords: namesOf(inside(group)) })),
    { keywords: namesOf([...competencies, ...inside(profile.at("DigitalSkills"))]) },
    { summary: profile.html("PersonQualifications/QualificationsSummary") },
  ];
}
