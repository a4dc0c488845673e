import ajvFormats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Place } from "../../problems/place.js";
import type { Problems } from "../../problems/problem.js";
import type { AjvError } from "../../schemas/ajv-error.js";
import type { Rulebook } from "../read/rulebook.js";
import { patternsOf } from "../read/soundness.js";
import { additions } from "./additions.js";
import { endlessReferences } from "./endless.js";
import { Linker, type Link } from "./link.js";
import { mendEvaluation } from "./mend.js";
import { narrow, type RuleViolation } from "./narrow.js";
import type { AjvSchema } from "./translate.js";
import { Watchdog } from "./watchdog.js";

const SECONDS_TO_COMPILE = 10;
const SECONDS_TO_CHECK = 3;

/** A sound rulebook in Ajv's hands. What goes wrong or takes too long is thrown as a Failure. */
export class Engine {
  readonly linker = new Linker();
  readonly #watchdog = new Watchdog((source) => this.#placeOf(source));
  readonly #ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    // Reading and lint have done all that these would.
    strict: false,
    meta: false,
    validateSchema: false,
    logger: false,
    addUsedSchema: false,
    inlineRefs: false,
    // Or 19.99 would be no multiple of 0.01.
    multipleOfPrecision: 6,
    code: {
      optimize: false,
      regExp: Object.assign((source: string, flags: string) => this.#watchdog.timed(source, flags), { code: "timed" }),
    },
  });

  private constructor() {
    ajvFormats.default(this.#ajv, { keywords: false });
    mendEvaluation(this.#ajv);
    // Ajv has the content keywords already, as notes that check nothing.
    for (const addition of additions((schema, value) => this.#errors(schema, value).length === 0))
      this.#ajv.removeKeyword(String(addition.keyword)).addKeyword(addition);
  }

  /** Gives nothing if a reference is endless. */
  static start({ root, parts }: Rulebook, problems: Problems): Engine | undefined {
    const engine = new Engine();
    const { linker } = engine;
    const endless = engine.#watchdog.guard(root.node.place, SECONDS_TO_COMPILE, () => {
      for (const part of parts) linker.link(part);
      for (const { schema, key } of linker.targets) engine.#ajv.addSchema(schema, key);
      return endlessReferences(linker.links);
    });
    for (const finding of endless) problems.error(finding);
    return endless.length === 0 ? engine : undefined;
  }

  /** The reasons why `value` breaks a schema. */
  check({ part, schema }: Link, value: unknown): RuleViolation[] {
    const { place } = part.node;
    const checker = {
      errors: (inner: AjvSchema, data: unknown) => this.#errors(inner, data),
      linkOf: (inner: unknown) => this.linker.linkOf(inner),
    };
    this.#watchdog.guard(place, SECONDS_TO_COMPILE, () => this.#ajv.compile(schema));
    return this.#watchdog.guard(place, SECONDS_TO_CHECK, () => narrow(this.#errors(schema, value), checker));
  }

  #errors(schema: AjvSchema, value: unknown): AjvError[] {
    const validate = this.#ajv.compile(schema);
    return validate(value) ? [] : [...(validate.errors ?? [])];
  }

  #placeOf(source: string): Place | undefined {
    return this.linker.links.flatMap(({ part }) => patternsOf(part)).find((pattern) => pattern.source === source)
      ?.place;
  }
}
