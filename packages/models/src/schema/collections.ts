import * as z from "zod/mini";
// Reached through `z.core`, this would keep all of zod, with its sixty locales, in a bundle.
import { $constructor } from "zod/v4/core";
import { mismatch, repeated } from "./mismatch";
import { isMapping, looseKey, type Notes, noted, orUnreadable, Unreadable } from "./notes";
import { lenient, type Schema } from "./scalars";

/** A field that must be there. */
export function required<Value>(schema: Schema<Value>, description: string): Schema<Value> {
  // A copy, since one schema may serve several fields.
  return noted(z.clone(schema), { description });
}

export function optional<Value>(schema: Schema<Value>, description: string): z.ZodMiniOptional<Schema<Value>> {
  return noted(z.optional(schema), { description });
}

export function withDefault<Value>(schema: Schema<Value>, value: NoInfer<Value>, description: string): Schema<Value> {
  // Every parse shares the one default, which a plan of many tasks would otherwise hold many times over.
  const shared = Object.freeze(value) as z.core.util.NoUndefined<Value>;
  return noted(
    z._default(schema, () => shared),
    { description },
  ) as Schema<Value>;
}

export type Fields = Record<string, unknown>;

export interface RecordOptions extends Omit<Notes, "description" | "keyOf"> {
  /** Turns a short form, which is anything but a mapping, into a mapping. It may throw an `OgiveError`. */
  readonly expand?: (shortForm: unknown) => unknown;
  /** Settles fields that follow from others, once the keys are in their one spelling. */
  readonly complete?: (fields: Fields) => void;
}

function isFree(key: string): boolean {
  return key.startsWith("x-") || key.startsWith("X-") || key === "$schema";
}

/** Assignment, which treats `__proto__` as any other key. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

/** Named fields. Keys may be in any case, a null is an absent field, and keys that start with `x-` are free. */
export function record<Shape extends z.core.$ZodShape>(
  shape: Shape,
  { expand, complete, expected = "keys with values", ...note }: RecordOptions = {},
): Schema<z.output<z.ZodMiniObject<Shape, z.core.$strict>>> {
  const spellings = [...Object.entries(note.aliases ?? {}), ...Object.keys(shape).map((key) => [key, key] as const)];
  const keys = new Map(spellings.flatMap(([word, key]) => [[word, key] as const, [looseKey(word), key] as const]));
  const keyOf = (written: string): string | undefined => keys.get(written) ?? keys.get(looseKey(written));
  const tidy = (input: unknown): unknown => {
    const given = expand && input !== undefined && input !== null && !isMapping(input) ? expand(input) : input;
    if (!isMapping(given)) return given;
    const fields: Record<string, unknown> = {};
    for (const written of Object.keys(given)) {
      if (isFree(written)) continue;
      const key = keyOf(written);
      const value = given[written];
      if (value === undefined || (key !== undefined && value === null)) continue;
      // A second spelling of a key stays as it is, to be reported.
      const isSecond =
        key !== undefined && key !== written && (Object.hasOwn(fields, key) || (given[key] ?? null) !== null);
      setOwn(fields, key === undefined || isSecond ? written : key, value);
    }
    complete?.(fields);
    return fields;
  };
  // To zod an unreadable value would be an object with strange keys; in a list it is the wrong type.
  const guarded = (input: unknown): unknown => {
    const fields = orUnreadable(tidy, input);
    if (fields instanceof Date) return [new Unreadable(mismatch(expected, fields))];
    return fields instanceof Unreadable ? [fields] : fields;
  };
  return lenient(guarded, noted(z.strictObject(shape), { ...note, expected, keyOf }));
}

/** A list. A lone value is a list of one. */
export function list<Value>(item: Schema<Value>, { min, max }: { min?: number; max?: number } = {}): Schema<Value[]> {
  const checks = [
    min !== undefined &&
      noted(z.minLength(min), { expected: min === 1 ? "at least one entry" : `at least ${min} entries` }),
    max !== undefined && noted(z.maxLength(max), { expected: `at most ${max} entries` }),
  ].filter((check) => typeof check === "object");
  const tidy = (input: unknown): unknown => {
    if (input === undefined || input === null || Array.isArray(input) || isMapping(input)) return input;
    return input === "" ? [] : [input];
  };
  return lenient(tidy, noted(z.array(item).check(...checks), { expected: "a list" }));
}

function extend<Type extends z.core.$ZodType>(
  base: z.core.$constructor<Type>,
  schema: Type,
  definition: Type["_zod"]["def"],
): void {
  base.init(schema, definition);
}

// Zod's own record drops the key `__proto__`, which is an ordinary id here.
const Table = /* @__PURE__ */ $constructor<z.ZodMiniRecord>("OgiveTable", (table, definition) => {
  extend(z.ZodMiniRecord, table, definition);
  table._zod.parse = (payload, context) => {
    const input: unknown = payload.value;
    if (!isMapping(input)) {
      payload.issues.push({ code: "invalid_type", expected: "record", input, inst: table });
      return payload;
    }
    const entries = Object.entries(input).map(([key, value]) => {
      const result = definition.valueType._zod.run({ value, issues: [] }, context) as z.core.ParsePayload;
      for (const issue of result.issues) payload.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] });
      return [key, result.value];
    });
    payload.value = Object.fromEntries(entries);
    return payload;
  };
});

/** Values under keys of the user's choice. `keyOf` puts a key in its one form, or throws an `OgiveError`. */
export function table<Value>(
  value: Schema<Value>,
  keyOf: (written: string) => string = (written) => written.trim().normalize(),
): Schema<Record<string, Value>> {
  const tidy = (input: unknown): unknown => {
    if (!isMapping(input)) return input;
    const entries: Record<string, unknown> = {};
    for (const [written, entry] of Object.entries(input)) {
      const key = orUnreadable(() => keyOf(written), written);
      if (typeof key !== "string") setOwn(entries, written, key);
      else if (Object.hasOwn(entries, key)) setOwn(entries, written, new Unreadable(repeated(written, key)));
      else if (entry !== null && entry !== undefined) setOwn(entries, key, entry);
    }
    return entries;
  };
  const strict = new Table({ type: "record", keyType: z.string(), valueType: value });
  return lenient(
    tidy,
    noted(strict, { expected: "keys with values" }) as unknown as z.ZodMiniType<Record<string, Value>>,
  );
}

/** One of several forms. `pick` chooses by the look of the input, so that a fault is reported against that form alone. */
export function either<const Forms extends readonly Schema<unknown>[]>(
  forms: Forms,
  pick: (input: unknown) => number,
): Schema<z.output<Forms[number]>> {
  return new Either({ type: "union", options: forms, pick }) as unknown as Schema<z.output<Forms[number]>>;
}

type Choice = z.core.$ZodUnionDef & { readonly pick: (input: unknown) => number };

const Either = /* @__PURE__ */ $constructor<z.ZodMiniUnion, Choice>("OgiveEither", (union, definition) => {
  extend(z.ZodMiniUnion, union, definition);
  union._zod.parse = (payload, context) => {
    const form = definition.options[definition.pick(payload.value)] as z.core.$ZodType;
    return form._zod.run(payload, context);
  };
});
