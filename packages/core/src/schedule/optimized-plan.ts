import type { Project } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { PlannedTask, SimulateOptions } from "../options";

export async function optimizedPlan(_project: Project, _options: SimulateOptions): Promise<Map<string, PlannedTask>> {
  return refuse("not-supported", "Optimised assignment is not supported.");
}
