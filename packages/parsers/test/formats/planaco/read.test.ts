import { readFileSync } from "node:fs";
import { OgiveError } from "@ogive/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProject } from "../../../src/index";

const EXAMPLE = readFileSync(new URL("../../../../../examples/kitchen-planaco.yaml", import.meta.url), "utf8");

const read = (text, options = {}) => readProject(text, { name: "plan.yaml", asOf: "2027-03-01", ...options });
const oneTask = (fields) => `project: {name: P, unit: weeks}\ntasks:\n  a: {${fields}}`;

test.each([
  [
    "triangular",
    "min_duration: 1, mode_duration: 2, max_duration: 4",
    "minimum: 1, mode: 2, maximum: 4",
    { low: 1, expected: 2, high: 4 },
  ],
  [
    "pert",
    "min_duration: 1, mode_duration: 2, max_duration: 4, lamb: 6",
    "minimum: 1, mode: 2, maximum: 4, lamb: 6",
    { low: 1, expected: 2, high: 4, lambda: 6 },
  ],
  ["uniform", "min_duration: 1, max_duration: 4", "minimum: 1, maximum: 4", { low: 1, high: 4 }],
  [
    "normal",
    "mean: 3, std_dev: 1, min_value: 2, max_value: 5",
    "mean: 3, std_dev: 1, minimum: 2, maximum: 5",
    { mean: 3, std_dev: 1, low: 2, high: 5 },
  ],
  ["lognormal", "mean: 3, std_dev: 1", "mean: 3, std_dev: 1", { mean: 3, std_dev: 1 }],
  [
    "beta",
    "alpha: 2, beta: 5, min_value: 1, max_value: 9",
    "alpha: 2, beta: 5, min_value: 1, max_value: 9",
    { alpha: 2, beta: 5, low: 1, high: 9 },
  ],
])("%s reads alike in both spellings", async (distribution, flat, nested, fields) => {
  const byId = await read(oneTask(`estimator: ${distribution}, ${flat}`));
  const listed = await read(
    `project: {name: P, unit: weeks}\ntasks:\n  - {name: a, distribution: {type: ${distribution}, ${nested}}}`,
  );
  expect(byId.tasks[0].estimate).toEqual({ distribution, ...fields, unit: "weeks" });
  expect(listed).toEqual(byId);
});

test("settings, any letter case, quoted numbers and odd ids", async () => {
  const { project, tasks } = await read(`Project: {Name: P, Unit: Months, Seed: "7"}
Tasks:
  __proto__: {Estimator: Uniform, Min_Duration: "1.5", Max_Duration: 2}
  2: {min_duration: 1, mode_duration: 1, max_duration: 1, depends_on: __proto__}`);
  expect(project).toMatchObject({ seed: 7, report_unit: "months", start_date: "2027-03-01" });
  expect(tasks.find((task) => task.id === "__proto__").estimate).toMatchObject({ low: 1.5, unit: "months" });
  expect(tasks.find((task) => task.id === "2").dependencies).toMatchObject([{ task: "__proto__" }]);
});

test("a parameter that has no effect is named", async () => {
  const warnings = [];
  await read(oneTask("estimator: normal, mean: 3, std_dev: 1, max_duration: 4"), {
    onWarning: (one) => warnings.push(one),
  });
  expect(warnings).toMatchObject([{ code: "unused-key", line: 3, path: ["tasks", "a", "max_duration"] }]);
});

test.each([
  ["estimator: normal, mean: 3", /plan.yaml:3:.*tasks.a: A normal distribution needs std_dev/],
  [
    "min_duration: 3, mode_duration: 2, max_duration: 4",
    /tasks.a.mode_duration: mode_duration \(2\) is less than min_duration \(3\)/,
  ],
  ["estimator: unifrom, min_duration: 1, max_duration: 2", /tasks.a.estimator.*"uniform"/],
  ["estimator: uniform, min_duration: 1, max_duraton: 2", /Did you mean "max_duration"/],
  [
    "estimator: uniform, min_duration: 1, max_duration: 2, depends_on: [b]",
    /plan.yaml:3:\d+.*tasks.a.depends_on\[0\].*"b"/,
  ],
  ["mean: 3, distribution: {type: uniform, minimum: 1, maximum: 2}", /cannot have mean too/],
])("%s is refused in the file's own words", async (fields, message) => {
  await expect(read(oneTask(fields))).rejects.toThrow(message);
});

test("a mutated file is read or refused", async () => {
  const piece = fc.constantFrom("", "\n", "- ", ": ", "[", "{}", "-1", "null", "distribution: ", "tasks: ", "1e999");
  const property = fc.asyncProperty(fc.nat(EXAMPLE.length), fc.nat(40), piece, async (at, cut, put) => {
    const outcome = await read(EXAMPLE.slice(0, at) + put + EXAMPLE.slice(at + cut), { from: "planaco" }).catch(
      (error) => error,
    );
    expect(outcome instanceof OgiveError || outcome.tasks.length > 0).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
