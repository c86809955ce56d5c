import type { Config, Project } from "@ogive/models";
import { projectData } from "@ogive/models/internal";
import type { Syntax } from "../document/index";
import { withFreeKeys } from "../free-keys";

const WRITERS = { yaml: () => import("./yaml"), toml: () => import("./toml"), json: () => import("./json") };

/** Any mapping of sections, laid out as a person would. */
async function formatDocument(data: object, syntax: Syntax = "yaml"): Promise<string> {
  return (await WRITERS[syntax]()).write(data as Record<string, unknown>);
}

/** The text of a project file, with short forms and without defaults. It reads back as the same project. */
export function formatProject(project: Project, syntax: Syntax = "yaml"): Promise<string> {
  return formatDocument(withFreeKeys(projectData(project), project), syntax);
}

/** A config as YAML, with every key. `explain` puts a comment above each. */
export async function formatConfig(
  config: Config,
  { explain = false }: { readonly explain?: boolean } = {},
): Promise<string> {
  return (await import("./config")).write(config, explain);
}
