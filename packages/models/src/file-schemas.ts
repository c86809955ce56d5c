import { configSchema } from "./config/schema";
import { networkSchema } from "./network/schema";
import { projectSchema } from "./project/schema/project";
import { toJsonSchema } from "./schema/json-schema";

const SCHEMAS = { project: projectSchema, config: configSchema, network: networkSchema };

/** The JSON Schema (draft 7) of a kind of file, for completion in editors. The package ships each in `schemas/`. */
export function jsonSchemaOf(kind: "project" | "config" | "network"): Record<string, unknown> {
  return toJsonSchema(SCHEMAS[kind](), `Ogive ${kind}`);
}
