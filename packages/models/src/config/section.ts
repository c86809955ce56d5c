import * as field from "../schema/field";

export type Described<Value> = readonly [schema: field.Schema<Value>, description: string];

/** A part of the config. Each key that a file leaves out takes its value in `defaults`, if it has one there. */
export function section<Section extends object>(
  defaults: Section,
  fields: { readonly [Key in keyof Section]-?: Described<NoInfer<Section[Key]>> },
  aliases: Readonly<Record<string, string>> = {},
): field.Schema<Section> {
  const shape = Object.entries<Described<unknown>>(fields).map(([key, [schema, description]]) => {
    const value = defaults[key as keyof Section];
    return [
      key,
      value === undefined ? field.optional(schema, description) : field.withDefault(schema, value, description),
    ];
  });
  return field.record(Object.fromEntries(shape), { aliases }) as field.Schema<Section>;
}
