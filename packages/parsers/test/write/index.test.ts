import { defaultConfig, parseConfig, parseProject } from "@ogive/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatConfig, formatProject, readConfig, readProject } from "../../src/index";

test("writes short forms, and leaves the defaults out", async () => {
  const project = parseProject({
    project: { name: "Shed", start_date: "2027-03-01", hours_per_day: 8 },
    tasks: [
      { id: "dig", name: "dig", estimate: { low: 1, expected: 2, high: 4, unit: "days" }, max_resources: 1 },
      {
        id: "007",
        name: "Pour: slab",
        estimate: 6,
        dependencies: [{ task: "dig", type: "FS", lag: { value: 1, unit: "days", elapsed: true } }],
      },
    ],
  });
  expect(await formatProject(project)).toBe(`project:
  name: Shed
  start_date: 2027-03-01

tasks:
  - id: dig
    estimate: 1/2/4 days

  - id: "007"
    name: "Pour: slab"
    estimate: 6h
    dependencies: [{task: dig, lag: 1 elapsed day}]
`);
});

const tricky = fc.constantFrom(
  "1.10",
  "007",
  "true",
  "null",
  "~",
  "__proto__",
  "<<",
  "a: b",
  "#x",
  "-",
  "2027-03-01",
  "1e3",
  "x-a",
  ".inf",
  "a\nb",
);
const text = fc.oneof(tricky, fc.string({ unit: "binary", maxLength: 6 }), fc.string());
const id = text.map((word) => word.trim().normalize()).filter(Boolean);
const amount = fc.oneof(
  fc.nat(50),
  fc.constantFrom(1.125, 1e-7, 1e21, 0.1 + 0.2),
  fc.double({ min: 0.001, max: 1e4, noNaN: true }),
);
const unit = fc.constantFrom("minutes", "hours", "days", "weeks", "months");
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const points = fc.array(amount, { minLength: 3, maxLength: 3 }).map((three) => three.sort((a, b) => a - b));
const range = fc.oneof(
  points.map(([low, expected, high]) => ({ low, expected, high })),
  points.map(([low, , high]) => ({ distribution: "uniform", low, high })),
  points.map(([low, expected, high]) => ({ distribution: "pert", low, expected, high })),
  amount.map((value) => ({ low: value, expected: value, high: value })),
  points.map((values) => ({ values })),
);
const estimate = fc.oneof(
  fc.tuple(range, unit).map(([fields, name]) => ({ ...fields, unit: name })),
  fc.constantFrom(
    { t_shirt_size: "epic.L" },
    { t_shirt_size: "2nd.S" },
    { t_shirt_size: "M", distribution: "lognormal" },
    { story_points: 1 },
  ),
);
const lag = some(
  {
    value: fc.oneof(
      amount,
      amount.map((value) => 0 - value),
    ),
    unit: fc.oneof(unit, fc.constant("percent")),
    elapsed: fc.boolean(),
  },
  ["value"],
);
const impact = fc.oneof(
  estimate,
  some({ type: fc.constantFrom("absolute", "percentage"), value: amount, unit }, ["value"]),
);
const risk = some({ id, name: text, probability: fc.constant(0.25), impact, cost_impact: amount }, [
  "id",
  "probability",
  "impact",
]);
const task = some(
  {
    name: text,
    description: text,
    estimate,
    tags: fc.array(id, { maxLength: 2 }),
    risks: fc.array(risk, { maxLength: 1 }),
    data: fc.dictionary(id, fc.oneof(text, amount, fc.boolean()), { maxKeys: 2 }),
    deadline: fc.constantFrom("2027-05-01", "2027-05-01T00:00", { date: "2027-05-01", std_dev: "2 days" }),
    start_delay: some({ value: amount, unit, elapsed: fc.boolean() }, ["value"]),
  },
  ["estimate"],
);
const projects = fc
  .tuple(fc.uniqueArray(id, { minLength: 2, maxLength: 2 }), task, task, lag, range, text)
  .map(([[first, second], one, other, wait, factor, name]) => ({
    project: { name, start_date: "2027-03-01T08:30" },
    tasks: [
      { id: first, ...one, demands: Object.fromEntries([[second, 1]]) },
      { id: second, ...other, dependencies: [first, { task: first, type: "SS", lag: wait }] },
    ],
    risk_drivers: [{ id: first, probability: 1, factor, tasks: [second] }],
    resources: [{ name: first, productivity_level: { low: 2, expected: 2, high: 2 } }, second],
    pools: [{ id: second, capacity: 1 }],
    calendars: [{ work_times: { monday: ["08:00-12:00"], friday: [] }, exceptions: [{ from: "2027-04-01" }] }],
  }));

test.each(["yaml", "toml", "json"])("any project reads back the same from %s", async (syntax) => {
  const property = fc.asyncProperty(projects, async (input) => {
    const project = parseProject(input);
    expect(await readProject(await formatProject(project, syntax))).toEqual(project);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a config reads back the same, with or without its comments", async () => {
  const own = parseConfig({ story_points: { 0.5: "1/2/3" }, simulation: { random_seed: 7 }, duration_model: "m.json" });
  for (const config of [defaultConfig, own]) {
    for (const explain of [false, true])
      expect(await readConfig(await formatConfig(config, { explain }))).toEqual(config);
  }
});
