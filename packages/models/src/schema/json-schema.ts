import * as z from "zod/mini";
import { notesOf } from "./notes";
import { defaultOf, definitionOf, strictOf } from "./walk";

export type JsonSchema = z.core.JSONSchema.JSONSchema;
type Definitions = Record<string, JsonSchema>;

function anyOf(forms: readonly JsonSchema[]): JsonSchema {
  const flat = forms.flatMap((form) =>
    form.anyOf && Object.keys(form).length === 1 ? (form.anyOf as JsonSchema[]) : [form],
  );
  const distinct = [...new Map(flat.map((form) => [JSON.stringify(form), form])).values()];
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}

function scalar(schema: z.core.$ZodType): JsonSchema {
  const { $schema: _, multipleOf, ...json } = z.toJSONSchema(schema, { target: "draft-7", unrepresentable: "any" });
  const { aliases = {}, title } = notesOf(schema);
  if (json.enum)
    return anyOf([json.enum, Object.keys(aliases)].flatMap((values) => (values.length > 0 ? { enum: values } : [])));
  return multipleOf === 1 ? { ...json, type: "integer" } : { ...json, title };
}

function record(schema: z.core.$ZodType, shape: z.core.$ZodShape, definitions: Definitions): JsonSchema {
  const { aliases = {}, implied = [] } = notesOf(schema);
  const properties: Definitions = {};
  const required: string[] = [];
  for (const [key, field] of Object.entries(shape)) {
    const isNeeded = !["optional", "default"].includes(definitionOf(field).type) && !implied.includes(key);
    if (isNeeded && !Object.values(aliases).includes(key)) required.push(key);
    const form = convert(field, definitions);
    const usual = defaultOf(field);
    properties[key] = {
      description: notesOf(field).description,
      // Draft 7 ignores what stands beside a $ref.
      ...(isNeeded ? (form.$ref ? { anyOf: [form] } : form) : anyOf([form, { type: "null" }])),
      ...(usual === undefined ? {} : { default: usual }),
    };
  }
  for (const [alias, key] of Object.entries(aliases)) {
    const { default: _, ...form } = properties[key] ?? {};
    properties[alias] = { ...form, description: `The same as ${key}.` };
  }
  const free = { "^(x-|\\$schema$)": {} };
  return {
    type: "object",
    properties,
    ...(required.length > 0 ? { required } : {}),
    patternProperties: free,
    additionalProperties: false,
  };
}

function list(schema: z.core.$ZodType, element: z.core.$ZodType, definitions: Definitions): JsonSchema {
  const items = convert(element, definitions);
  const checks = (definitionOf(schema).checks ?? []).map(
    ({ _zod }) => _zod.def as { minimum?: number; maximum?: number },
  );
  const [minItems, maxItems] = [
    checks.find(({ minimum }) => minimum)?.minimum,
    checks.find(({ maximum }) => maximum)?.maximum,
  ];
  const several: JsonSchema = { type: "array", items, minItems, maxItems };
  const strict = strictOf(element);
  if (definitionOf(strict).type !== "object") return anyOf([several, items]);
  return anyOf([several, ...(notesOf(strict).shortForms ?? []).map((type) => ({ type }))]);
}

function longForm(schema: z.core.$ZodType, definitions: Definitions): JsonSchema {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case "object":
      return record(schema, definition.shape, definitions);
    case "array":
      return list(schema, definition.element, definitions);
    case "record":
      return { type: "object", additionalProperties: convert(definition.valueType, definitions) };
    case "union":
      return anyOf(definition.options.map((option) => convert(option, definitions)));
    default:
      return scalar(schema);
  }
}

function convert(field: z.core.$ZodType, definitions: Definitions): JsonSchema {
  const schema = strictOf(field);
  const { name, shortForms = [], takesPercent } = notesOf(schema);
  const build = (): JsonSchema => {
    const percent: JsonSchema[] = takesPercent ? [{ type: "string", pattern: "%$" }] : [];
    return anyOf([longForm(schema, definitions), ...percent, ...shortForms.map((type) => ({ type }))]);
  };
  if (name === undefined) return build();
  definitions[name] ??= build();
  return { $ref: `#/definitions/${name}` };
}

/** What a file may hold, short forms included. Zod's own conversion sees only the strict forms behind the lenient ones. */
export function toJsonSchema(schema: z.core.$ZodType, title: string): JsonSchema {
  const definitions: Definitions = {};
  const root = convert(schema, definitions);
  // Through text, to drop the keys that have no value.
  return JSON.parse(
    JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", title, ...root, definitions }),
  );
}
