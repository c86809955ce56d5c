import { stringify } from "yaml";
import { scratchFile } from "../measure";
import { type Random, seededRandom } from "../random";

export interface GeneratedTask {
  id: string;
  name: string;
  estimate: { low: number; expected: number; high: number };
  dependencies: (string | { task: string; type: string; lag?: number })[];
  calendar?: string;
  deadline?: string;
}

export interface GeneratedPlan {
  project: Record<string, unknown>;
  tasks: GeneratedTask[];
  calendars?: Record<string, unknown>[];
  resources?: Record<string, unknown>[];
}

/** How far back in the list a predecessor may stand. */
const REACH = 60;

const taskId = (index: number): string => `t${String(index).padStart(6, "0")}`;
const tenths = (hours: number): number => Math.round(hours * 10) / 10;

function taskAt(index: number, random: Random, roots: number, longest: number): GeneratedTask {
  const expected = random.integer(6, longest);
  const predecessor = (): string => taskId(random.integer(Math.max(0, index - REACH), index - 1));
  return {
    id: taskId(index),
    name: `Task ${index}`,
    estimate: {
      low: tenths(expected * random.between(0.5, 0.9)),
      expected,
      high: tenths(expected * random.between(1.3, 2.7)),
    },
    dependencies: index < roots ? [] : [...new Set([predecessor(), predecessor()])],
  };
}

/** Triangular estimates, each task after about two of the sixty before it. */
export function plainPlan(tasks: number, roots = 20, longest = 48): GeneratedPlan {
  const random = seededRandom(tasks);
  return {
    project: { name: `Plan of ${tasks}`, start_date: "2027-03-03", confidence_levels: [50, 80, 90] },
    tasks: Array.from({ length: tasks }, (_, index) => taskAt(index, random, roots, longest)),
  };
}

export function chainPlan(tasks: number): GeneratedPlan {
  const plan = plainPlan(tasks);
  for (const [index, task] of plan.tasks.entries()) task.dependencies = index > 0 ? [taskId(index - 1)] : [];
  return plan;
}

const CALENDARS = [
  { id: "default", holidays: ["2027-03-26", "2027-03-29", "2027-12-24", "2027-12-31"] },
  { id: "short", work_hours_per_day: 6, work_days: [1, 2, 3, 4] },
];

/** People who differ in calendar, availability, absence, sickness and rate. */
export function teamPlan(tasks: number, people: number, roots = 3): GeneratedPlan {
  const random = seededRandom(people);
  const plan = plainPlan(tasks, roots, 12);
  const resources = Array.from({ length: people }, (_, index) => ({
    name: `person${String(index).padStart(3, "0")}`,
    experience_level: random.integer(1, 3),
    availability: random.pick([0.8, 1]),
    sickness_prob: random.pick([0, 0.02]),
    hourly_rate: random.pick([70, 120]),
    calendar: index % 4 === 3 ? "short" : "default",
    planned_absence: [`2027-03-${10 + (index % 20)}`],
  }));
  return {
    ...plan,
    project: { ...plan.project, default_hourly_rate: 90, overhead_rate: 0.15 },
    calendars: CALENDARS,
    resources,
  };
}

/** The plain plan with all four link types, lags and leads, and three calendars. */
export function linkedPlan(tasks: number): GeneratedPlan {
  const random = seededRandom(4);
  const plan = plainPlan(tasks);
  for (const task of plan.tasks) {
    task.calendar = random.pick(["default", "short", "site"]);
    task.dependencies = task.dependencies.map((predecessor) => ({
      task: String(predecessor),
      type: random.pick(["FS", "FS", "FS", "FS", "SS", "SS", "FF", "SF"]),
      lag: random.pick([0, 0, 0, 4, 16, -4]),
    }));
  }
  const site = { id: "site", work_days: [1, 2, 3, 4, 5, 6], work_times: ["07:00-12:00", "13:00-17:00"] };
  return { ...plan, calendars: [...CALENDARS, site] };
}

export function planFile(name: string, plan: GeneratedPlan): string {
  return scratchFile(`${name}.yaml`, stringify(plan, { aliasDuplicateObjects: false, defaultStringType: "PLAIN" }));
}
