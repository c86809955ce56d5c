import type { Project } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { ReadOptions } from "../options";
import type { Source } from "../source";

export async function applyOverlay(
  project: Project,
  overlay: Source | undefined,
  options: ReadOptions,
): Promise<Project> {
  if (!overlay && options.uncertainty === undefined) return project;
  return refuse("not-supported", "--uncertainty and --overlay are not supported yet.");
}
