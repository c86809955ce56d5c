import { parseProject } from "@ogive/models";
import { simulate } from "../../src/index";

/** A project that starts on Monday 2 March 2026. */
export function plan(tasks, { project = {}, ...sections } = {}) {
  return parseProject({ project: { name: "Test", start_date: "2026-03-02", ...project }, tasks, ...sections });
}

export async function forecast(tasks, sections = {}, options = {}) {
  const results = await simulate(plan(tasks, sections), { iterations: 100, seed: 1, ...options });
  return Object.assign(results, { task: (id) => results.tasks.find((task) => task.id === id) });
}

export const MANY = { iterations: 100_000 };

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function deviation(values) {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}

/** The date on which each task ends in a plan without chance. */
export function finishDates(results) {
  return Object.fromEntries(results.tasks.map(({ id, finish }) => [id, finish.dates[0]]));
}
