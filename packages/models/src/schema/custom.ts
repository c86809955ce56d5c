import type * as z from "zod/mini";
// Reached through `z.core`, this would keep all of zod, with its sixty locales, in a bundle.
import { $constructor } from "zod/v4/core";

type Parse = (payload: z.core.ParsePayload, context: z.core.ParseContextInternal) => z.core.ParsePayload;

/** A kind of zod schema with a parser of our own. It keeps its base's definition, from which JSON Schemas are made. */
export function variantOf<Type extends z.core.$ZodType, Extra = unknown>(
  base: z.core.$constructor<Type>,
  name: string,
  parserOf: (schema: Type, definition: Type["_zod"]["def"] & Extra) => Parse,
): z.core.$constructor<Type, Type["_zod"]["def"] & Extra> {
  return $constructor(name, (schema, definition) => {
    base.init(schema, definition);
    schema._zod.parse = parserOf(schema, definition);
  });
}

/** Runs a schema and keeps what it read, faults or not, which `safeParse` does not. No schema of ours is asynchronous. */
export function run(
  schema: z.core.$ZodType,
  value: unknown,
  context: z.core.ParseContextInternal,
): z.core.ParsePayload {
  return schema._zod.run({ value, issues: [] }, context) as z.core.ParsePayload;
}

/** Runs the schema of a part, and hands its issues up under its key. */
export function runPart(
  schema: z.core.$ZodType,
  key: string,
  value: unknown,
  whole: z.core.ParsePayload,
  context: z.core.ParseContextInternal,
): unknown {
  const part = run(schema, value, context);
  for (const issue of part.issues) whole.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] });
  return part.value;
}
