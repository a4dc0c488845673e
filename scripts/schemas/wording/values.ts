import { count, listOf, quote, suggest } from "../../problems/wording.js";
import { sideOf, type Failed, type Wording } from "./wording.js";

const TYPES: Record<string, { name: string; cure: string }> = {
  string: { name: "text", cure: "Write it in double quotes." },
  number: { name: "a number", cure: "Write it in digits, without quotes." },
  integer: { name: "a whole number", cure: "Write it without quotes or decimals." },
  boolean: { name: "true or false", cure: "Write it without quotes." },
  array: { name: "a list", cure: "Put it in square brackets: [ … ]." },
  object: { name: "an object", cure: 'Put its fields in braces: { "name": … }.' },
  null: { name: "null", cure: "Write null, without quotes." },
};

const COMPARISONS: Record<string, string> = { ">=": "at least", "<=": "at most", ">": "more than", "<": "less than" };

const FORMAT_SAMPLES: Record<string, string> = {
  date: "2019-06-14",
  time: "09:30:00Z",
  "date-time": "2019-06-14T09:30:00Z",
  duration: "P1Y6M",
  email: "mira@example.org",
  hostname: "example.org",
  uri: "https://example.org/page",
  url: "https://example.org/page",
};

/** Words for the keywords that look at a single value. */
export function wordValue({ error, params, notes, subject }: Failed): Wording | undefined {
  const { keyword, data } = error;
  const named = error.propertyName === undefined ? `${subject} ${quote(data)}` : subject;
  const mustBe = (expected: string, cure: string): Wording => ({
    message: `${subject} must be ${expected}, not ${nameOf(data)}`,
    cure,
  });
  const limit = Number(params.limit);
  const mustHave = (amount: string, cure: string): Wording => ({
    message: `${subject} must have ${sideOf(keyword)} ${amount}, not ${Number(params.received)}`,
    cure,
  });

  if (Array.isArray(params.allowedValues)) {
    const values: unknown[] = params.allowedValues;
    const cure = values.every((value) => typeof value === "string")
      ? suggest(typeof data === "string" ? data : quote(data), values)
      : `Use ${listOf(values.map(quote), "or")}.`;
    return { message: `${subject} cannot be ${quote(data)}`, cure, complete: true };
  }

  switch (keyword) {
    case "type": {
      const types = [params.type].flat().flatMap((type) => TYPES[String(type)] ?? []);
      const names = types.map(({ name }) => name);
      return mustBe(listOf(names, "or"), types[0]?.cure ?? "Change the value.");
    }
    case "const":
      return mustBe(quote(params.allowedValue), `Write ${quote(params.allowedValue)}.`);
    case "minLength":
      return mustHave(count(limit, "character"), `Add ${count(limit - Number(params.received), "character")} or more.`);
    case "maxLength":
      return mustHave(count(limit, "character"), `Cut ${count(Number(params.received) - limit, "character")} or more.`);
    case "pattern":
      return {
        message: `${named} is not in the expected form`,
        cure: notes.patternErrorMessage ?? `It has to fit /${String(params.pattern)}/.`,
        complete: notes.patternErrorMessage !== undefined,
      };
    case "format": {
      const sample = FORMAT_SAMPLES[String(params.format)];
      return {
        message: `${named} is not in the format ${quote(params.format)}`,
        cure: sample ? `Write it like ${sample}.` : "Write it in that format.",
      };
    }
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum": {
      const bound = `${COMPARISONS[String(params.comparison)] ?? ""} ${limit}`;
      return mustBe(bound, `Use ${bound}.`);
    }
    case "multipleOf":
      return mustBe(`a multiple of ${quote(params.multipleOf)}`, `Round it to steps of ${quote(params.multipleOf)}.`);
    case "precision":
      return mustHave(count(limit, "digit"), "Round it, or use a smaller number.");
    case "scale":
      return mustHave(count(limit, "decimal place"), "Round it.");
    case "contentEncoding":
      return { message: `${named} is not base64`, cure: "Encode it as base64, padded with = and without spaces." };
    case "contentMediaType":
      return { message: `${named} does not hold JSON`, cure: 'Write JSON inside the text, with \\" for each quote.' };
    case "contentSchema":
      return { message: `the JSON inside ${subject} breaks its rules`, cure: "Make it fit the contentSchema." };
    default:
      return undefined;
  }
}

function nameOf(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : quote(value);
}
