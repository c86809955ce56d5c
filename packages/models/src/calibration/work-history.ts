import type { CivilDate } from "../civil-time";
import type { Task } from "../project/task";

/** What is known about a task before it starts. `estimate_hours` is its original estimate. */
export type TaskData = NonNullable<Task["data"]>;

export interface PastTask {
  readonly completed?: CivilDate;
  readonly actual_hours: number;
  readonly data: TaskData;
}

/** Finished tasks, oldest first. */
export type WorkHistory = readonly PastTask[];
