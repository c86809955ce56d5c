import type { Project } from "@ogive/models";
import type { Backlog } from "./backlog";
import type { Cadence } from "./cadence";
import type { Observations } from "./history";
import type { SprintSettings } from "./settings";

/** Everything that is known before the first draw. */
export interface SprintPlan {
  readonly project: Project;
  readonly settings: SprintSettings;
  readonly rows: Observations;
  readonly cadence: Cadence;
  readonly backlog: Backlog;
}
