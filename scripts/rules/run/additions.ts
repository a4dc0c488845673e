import type { FuncKeywordDefinition, SchemaValidateFunction } from "ajv";
import type { AjvSchema } from "./translate.js";

type Params = Record<string, unknown>;

const JSON_TYPE = /^application\/([^;]+\+)?json\s*(;|$)/i;

/** Our keywords. `accepts` checks a value against a linked schema. */
export function additions(accepts: (schema: AjvSchema, value: unknown) => boolean): FuncKeywordDefinition[] {
  const digitLimit = (name: "precision" | "scale"): FuncKeywordDefinition =>
    keyword(name, "number", (value: number, { [name]: limit }) => {
      const received = digitsOf(value)[name];
      return received <= Number(limit) ? undefined : { limit, received };
    });

  return [
    digitLimit("precision"),
    digitLimit("scale"),
    keyword("contentEncoding", "string", (text: string, schema) =>
      contentOf(text, schema) === "not base64" ? { encoding: schema.contentEncoding } : undefined,
    ),
    keyword("contentMediaType", "string", (text: string, schema) =>
      contentOf(text, schema) === "not JSON" ? { mediaType: schema.contentMediaType } : undefined,
    ),
    keyword("contentSchema", "string", (text: string, schema) => {
      const content = contentOf(text, schema);
      if (typeof content === "string" || accepts(schema.contentSchema as AjvSchema, content.value)) return undefined;
      return { content: content.value };
    }),
  ];
}

/** `faultOf` gives the parameters of a failure, or nothing. */
function keyword(
  name: string,
  type: "number" | "string",
  faultOf: (value: never, schema: AjvSchema) => Params | undefined,
): FuncKeywordDefinition {
  const validate: SchemaValidateFunction = (_own, value, parentSchema = {}) => {
    const params = faultOf(value as never, parentSchema);
    validate.errors = params && [{ keyword: name, params, parentSchema }];
    return !params;
  };
  return { keyword: name, type, validate };
}

/** Counted in the shortest decimal that reads back as the number, so no arithmetic can blur 19.99. */
function digitsOf(value: number): { precision: number; scale: number } {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const [significant, beforePoint] = [mantissa.replace(".", "").length, Number(exponent) + 1];
  return { precision: Math.max(significant, beforePoint), scale: Math.max(0, significant - beforePoint) };
}

function contentOf(text: string, schema: AjvSchema): { value: unknown } | "not base64" | "not JSON" | "unchecked" {
  const { contentEncoding: encoding, contentMediaType: mediaType = "" } = schema as Record<string, string | undefined>;
  if (encoding !== undefined && encoding.toLowerCase() !== "base64") return "unchecked";
  if (encoding !== undefined && !(text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text))) return "not base64";
  if (!JSON_TYPE.test(mediaType)) return "unchecked";
  try {
    const json = encoding ? new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(text, "base64")) : text;
    return { value: JSON.parse(json) as unknown };
  } catch {
    return "not JSON";
  }
}
