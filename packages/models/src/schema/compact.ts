import type * as z from "zod/mini";
import { isMapping, notesOf } from "./notes";
import { defaultOf, definitionOf, fieldsOf, strictOf } from "./walk";

function isDefault(value: unknown, field: z.core.$ZodType | undefined): boolean {
  const usual = field && defaultOf(field);
  return value === usual || (typeof usual === "object" && JSON.stringify(value) === JSON.stringify(usual));
}

/** Valid data as its author would write it: keys in the schema's order, no defaults, and short forms where they exist. */
export function compact(schema: z.core.$ZodType, value: unknown): unknown {
  const strict = strictOf(schema);
  const definition = definitionOf(strict);
  if (definition.type === "union" && "pick" in definition) {
    const pick = definition.pick as (input: unknown) => number;
    const written = compact(definition.options[pick(value)] as z.core.$ZodType, value);
    // A short form must lead back to the same option.
    return pick(written) === pick(value) ? written : value;
  }
  if (definition.type === "array" && Array.isArray(value))
    return value.map((item) => compact(definition.element, item));
  if (definition.type !== "object" || !isMapping(value)) return value;
  const fields = fieldsOf(strict);
  const written: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(fields)) {
    if (value[key] !== undefined && !isDefault(value[key], field)) written[key] = compact(field, value[key]);
  }
  return notesOf(strict).shorten?.(written) ?? written;
}
