import type * as z from "zod/mini";

export type AnySchema = z.core.$ZodTypes;

export function definitionOf(schema: z.core.$ZodType): AnySchema["_zod"]["def"] {
  return (schema as AnySchema)._zod.def;
}

/** The strict schema inside a field: without its default, its being optional, and the step that tidies spellings. */
export function strictOf(schema: z.core.$ZodType): z.core.$ZodType {
  const definition = definitionOf(schema);
  if (definition.type === "optional" || definition.type === "default") return strictOf(definition.innerType);
  if (definition.type === "lazy") return strictOf((schema as z.core.$ZodLazy)._zod.innerType);
  if (definition.type !== "pipe") return schema;
  return strictOf(definitionOf(definition.in).type === "transform" ? definition.out : definition.in);
}

/** The fields of a record, or none. */
export function fieldsOf(schema: z.core.$ZodType): z.core.$ZodShape {
  const definition = definitionOf(strictOf(schema));
  return definition.type === "object" ? definition.shape : {};
}

export function defaultOf(field: z.core.$ZodType): unknown {
  const definition = definitionOf(field);
  return definition.type === "default" ? definition.defaultValue : undefined;
}
