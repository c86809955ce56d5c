import { notesOf } from "../schema/notes";
import { fieldsOf } from "../schema/walk";
import { configSchema } from "./schema";

/** What a config key means. Undefined for one of the user's choice, such as a category. */
export function describeConfigKey(path: readonly string[]): string | undefined {
  let field: Parameters<typeof fieldsOf>[0] | undefined = configSchema();
  for (const key of path) field = field && Object.hasOwn(fieldsOf(field), key) ? fieldsOf(field)[key] : undefined;
  return notesOf(field).description;
}
