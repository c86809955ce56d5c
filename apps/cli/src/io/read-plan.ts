import type { Config, Project } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { PlanFlags } from "../flags/plan";

export interface Plan {
  readonly project: Project;
  readonly config: Config;
}

export async function readConfig(_flags: Pick<PlanFlags, "config">): Promise<Config> {
  return refuse("not-supported", "Reading a config is not supported yet.");
}

/** Reads a plan in any format, or standard input for `-`, with its config, and prints the warnings. */
export async function readPlan(_file: string, _flags: PlanFlags): Promise<Plan> {
  return refuse("not-supported", "Reading a plan is not supported yet.");
}
