import { parseProject } from "@ogive/models";
import { type SprintOptions, simulateSprints } from "../../src/index";

/** Past sprints from their completed points, or from whole rows. */
export function past(...rows: (number | object)[]) {
  return rows.map((row, index) => ({
    sprint_id: `s${index}`,
    ...(typeof row === "number" ? { completed_story_points: row } : row),
  }));
}

export function item(id: string, points: number, more: object = {}) {
  return { id, estimate: "1 day", planning_story_points: points, ...more };
}

export function items(count: number, points: number) {
  return Array.from({ length: count }, (_, index) => item(`t${index}`, points));
}

/** Two-week sprints of 10 points from Monday 1 March 2027, unless `planning` or `rest` says otherwise. */
export function project(
  tasks: object[],
  planning: object = {},
  { project: settings, ...rest }: Record<string, object> = {},
) {
  return parseProject({
    project: { name: "Test", start_date: "2027-03-01", ...settings },
    tasks,
    sprint_planning: {
      enabled: true,
      sprint_length_weeks: 2,
      capacity_mode: "story_points",
      history: past(10, 10),
      ...planning,
    },
    ...rest,
  });
}

export async function forecast(plan: ReturnType<typeof project>, options: SprintOptions = {}) {
  const warnings: string[] = [];
  const onWarning = ({ message, hint }: { message: string; hint?: string }) =>
    warnings.push(`${message} ${hint ?? ""}`);
  const { report } = await simulateSprints(plan, { iterations: 20, seed: 1, onWarning, ...options });
  return { ...report, mean: report.statistics.mean, warnings };
}

/** The share of iterations that need one sprint. */
export async function chanceOfOneSprint(plan: ReturnType<typeof project>) {
  return (await forecast(plan, { iterations: 40_000 })).sprints[0]?.probability ?? Number.NaN;
}
