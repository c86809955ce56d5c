// A slow and obvious check of a schedule, which shares no arithmetic with the scheduler.
import type { Project, Task } from "@ogive/models";
import type { Schedule, ScheduledTask } from "../../src/index";
import { CALENDARS } from "./random-plans";

// Moments are rounded to the minute.
const MINUTE = 1 / 60 + 1e-6;

const clock = (moment: string) => Date.parse(`${moment.padEnd(16, "T00:00")}Z`) / 3_600_000;

function workingHours(from: number, to: number, calendar = "default", absence: readonly string[] = []): number {
  if (to < from) return -workingHours(to, from, calendar, absence);
  const { days, ...times } = CALENDARS[calendar as keyof typeof CALENDARS];
  let hours = 0;
  for (let midnight = Math.floor(from / 24) * 24; midnight < to; midnight += 24) {
    const date = new Date(midnight * 3_600_000);
    if (!days.includes(date.getUTCDay()) || absence.includes(date.toISOString().slice(0, 10))) continue;
    hours += Math.max(0, Math.min(to, midnight + times.to) - Math.max(from, midnight + times.from));
  }
  return hours;
}

interface Run {
  task: Task;
  placed: ScheduledTask;
  start: number;
  finish: number;
  /** From when it holds its people and pools. */
  held: number;
}

function* workFaults(project: Project, { task, placed, held, finish }: Run) {
  const effort = (task.remaining ?? task.estimate)?.expected ?? 0;
  const crew = project.resources.filter(({ name }) => placed.resources.includes(name));
  const most = Math.min(task.max_resources, Math.max(1, Math.floor(effort / 16)));
  if (project.resources.length > 0 && !(crew.length >= 1 && crew.length <= most)) yield "has a crew of the wrong size";
  if (task.resources.length > 0 && crew.some(({ name }) => !task.resources.includes(name))) yield "has a stranger";
  const efforts = crew.map(
    (one) =>
      workingHours(held, finish, one.calendar, one.planned_absence) * one.availability * Number(one.productivity_level),
  );
  const done = crew.length > 0 ? efforts.reduce((sum, part) => sum + part) : workingHours(held, finish);
  const mayStretch = task.actual_start || task.dependencies.some(({ type }) => type.endsWith("F"));
  if (done < effort - 6 * MINUTE || (done > effort + 6 * MINUTE && !mayStretch))
    yield `does ${done} of ${effort} hours`;
}

function* dateFaults(project: Project, run: Run, runs: Run[]) {
  const { start_date: start, status_date: now = start } = project.project;
  if (run.held < Math.max(clock(now), clock(String(run.task.not_before ?? now)))) yield "starts too early";
  for (const { task: id, type, lag } of run.task.dependencies) {
    const before = runs.find(({ task }) => task.id === id) as Run;
    const [from, to] = [type[0] === "F" ? before.finish : before.start, type[1] === "F" ? run.finish : run.start];
    const hours = lag?.value ?? 0;
    if (hours >= 0 && to < from - MINUTE) yield `passes ${id}`;
    if (workingHours(from, to) < hours - MINUTE) yield `breaks its link to ${id}`;
  }
}

function* sharingFaults(project: Project, run: Run, runs: Run[]) {
  const inHand = runs.filter((other) => other.held <= run.held && other.finish > run.held + MINUTE);
  for (const name of run.placed.resources) {
    if (inHand.filter(({ placed }) => placed.resources.includes(name)).length > 1) yield `shares ${name}`;
  }
  for (const { id, capacity } of project.pools) {
    if (inHand.reduce((sum, { task }) => sum + (task.demands?.[id] ?? 0), 0) > capacity) yield `overloads ${id}`;
  }
}

export function faultsOf({ project, tasks, finish, dispatch }: Schedule): string[] {
  const runs = project.tasks.map((task, index): Run => {
    const placed = tasks[index] as ScheduledTask;
    const start = clock(placed.start);
    const resumes = dispatch.plan?.get(task.id)?.start ?? clock(project.project.status_date ?? placed.start);
    return { task, placed, start, finish: clock(placed.finish), held: task.actual_start ? resumes : start };
  });
  // Without a plan, nothing tells when work under way got its people back.
  const known = runs.filter(({ task }) => !task.actual_start || dispatch.plan?.has(task.id));
  return runs.flatMap((run) =>
    [
      ...workFaults(project, run),
      ...dateFaults(project, run, runs),
      ...(known.includes(run) ? sharingFaults(project, run, known) : []),
      ...(run.finish > clock(finish) ? ["ends after the project"] : []),
    ].map((fault) => `${run.task.id} ${fault}`),
  );
}
