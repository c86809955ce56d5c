import type { Project } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { ReadOptions } from "../../options";
import type { Source } from "../../source";

export async function withSprintHistory(_project: Project, _source: Source, _options: ReadOptions): Promise<Project> {
  return refuse("not-supported", "A sprint history in a file of its own is not supported yet.");
}
