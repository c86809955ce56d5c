import { simulate } from "@ogive/core";
import { parseProject } from "@ogive/models";

/** A plan that starts on Monday 2 March 2026. */
export function planOf({ project = {}, ...rest }) {
  return parseProject({ project: { name: "Test", start_date: "2026-03-02", ...project }, ...rest });
}

export function run(plan, options = {}) {
  return simulate(planOf(plan), { iterations: 20_000, seed: 1, ...options });
}
