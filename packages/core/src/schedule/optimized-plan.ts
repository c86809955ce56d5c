import type { Project } from "@ogive/models";
import type { PlannedTask, SimulateOptions } from "../options";
import { schedule } from "./schedule";

/** The plan that `simulate` follows in the `optimized` mode: that of `schedule` with the same seed. */
export async function optimizedPlan(
  project: Project,
  { config, seed, threads, signal, onProgress }: SimulateOptions,
): Promise<ReadonlyMap<string, PlannedTask>> {
  const { dispatch } = await schedule(project, { config, seed, threads, signal, onProgress });
  return dispatch.plan ?? new Map();
}
