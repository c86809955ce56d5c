import { instantOf } from "../../civil-time";
import { quote } from "../../prose";
import type { Path } from "../../schema/check";
import type { Estimate } from "../estimate";
import type { Project } from "../project";
import type { Task } from "../task";
import { checkEstimate } from "./estimates";
import type { Findings } from "./findings";
import type { Outline } from "./links";
import { checkProgress } from "./progress";
import { checkRisks } from "./risks";

type Key = keyof Task;

const WORK: readonly Key[] = [
  "risks",
  "uncertainty_factors",
  "resources",
  "groups",
  "max_resources",
  "min_experience_level",
  "demands",
  "remaining",
];
const SPRINTS: readonly Key[] = ["planning_story_points", "spillover_probability_override"];
const PINS: readonly Key[] = ["finish_not_before", "fixed_start", "fixed_finish", "start_delay", "as_late_as_possible"];
const PROGRESS: readonly Key[] = ["actual_start", "actual_finish", "percent_complete", "resume"];
const NOT_ON_SUMMARIES: readonly Key[] = [
  "estimate",
  "milestone",
  "hammock",

  "fixed_cost",
  ...WORK,
  ...SPRINTS,
  ...PINS,
  ...PROGRESS,
];
const NOT_ON_HAMMOCKS: readonly Key[] = ["estimate", "milestone", ...WORK];

/** Whether a field says anything beyond its default. */
export function isSet(task: Task, key: Key): boolean {
  const value = task[key];
  if (key === "max_resources" || key === "min_experience_level") return value !== 1;
  if (typeof value === "object") return Object.keys(value).length > 0;
  return value !== undefined && value !== false;
}

function isZero(estimate: Estimate | undefined): boolean {
  return estimate === undefined || estimate.high === 0;
}

function refuseFields(
  task: Task,
  keys: readonly Key[],
  path: Path,
  findings: Findings,
  [kind, hint]: readonly [string, string],
): void {
  for (const key of keys.filter((candidate) => isSet(task, candidate))) {
    findings.error([...path, key], "not-applicable", `${quote(task.id)} ${kind}, so ${key} cannot apply to it.`, hint);
  }
}

function checkKind(task: Task, isSummary: boolean, path: Path, findings: Findings): void {
  if (isSummary) {
    refuseFields(task, NOT_ON_SUMMARIES, path, findings, [
      "is a summary (other tasks name it as their parent)",
      "Move it to a task in the summary.",
    ]);
  } else if (task.hammock) {
    refuseFields(task, NOT_ON_HAMMOCKS, path, findings, [
      "is a hammock",
      "A hammock only stretches between the tasks that it is linked to.",
    ]);
  } else if (task.milestone) {
    const timed = (["estimate", "remaining"] as const).filter((key) => !isZero(task[key]));
    refuseFields(task, timed, path, findings, [
      "is a milestone and takes no time",
      "Remove it, or make this an ordinary task.",
    ]);
    if (isSet(task, "demands"))
      findings.warn([...path, "demands"], "no-effect", `${quote(task.id)} is a milestone, and holds nothing.`);
  }
}

function checkFixedDates({ id, fixed_start: start, fixed_finish: finish }: Task, path: Path, findings: Findings): void {
  if (!start || !finish || instantOf(finish, "end") >= instantOf(start)) return;
  findings.error(
    [...path, "fixed_finish"],
    "contradiction",
    `${quote(id)} is fixed to finish on ${finish}, before its fixed start on ${start}.`,
  );
}

/** Whether a task lacks the estimate that a forecast needs. */
export function lacksEstimate(task: Task, { summaries }: Pick<Outline, "summaries">): boolean {
  return !task.estimate && !task.milestone && !task.hammock && !summaries.has(task.id);
}

function checkSummaryCalendars(tasks: readonly Task[], { indexOf }: Outline, findings: Findings): void {
  const told = new Set<string>();
  for (const { id, parent, calendar } of tasks) {
    if (parent === undefined || calendar !== undefined || told.has(parent)) continue;
    const index = indexOf.get(parent) ?? -1;
    if ((tasks[index]?.calendar ?? "default") === "default") continue;
    told.add(parent);
    const message = `${quote(parent)} is a summary, and its calendar does not pass to the tasks in it, such as ${quote(id)}.`;
    findings.warn(["tasks", index, "calendar"], "no-effect", message, "Name the calendar on each of them.");
  }
}

export function checkTasks({ project: settings, tasks }: Project, outline: Outline, findings: Findings): void {
  checkSummaryCalendars(tasks, outline, findings);
  for (const [index, task] of tasks.entries()) {
    const path = ["tasks", index];
    const isSummary = outline.summaries.has(task.id);
    checkKind(task, isSummary, path, findings);
    if (isSummary) continue;
    if (task.estimate) checkEstimate(task.estimate, [...path, "estimate"], findings, settings.distribution);
    if (task.remaining) checkEstimate(task.remaining, [...path, "remaining"], findings, settings.distribution);
    checkRisks(task.risks, [...path, "risks"], findings);
    checkFixedDates(task, path, findings);
    checkProgress(task, path, settings, findings);
  }
}
