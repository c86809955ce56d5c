import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createDurationModel } from "@ogive/analyzers";
import { expect, test } from "vitest";
import { example, ogive, ogiveJson, scratch } from "../run-cli";

const PLAN = `project: {name: P, start_date: 2027-03-01}
tasks:
  - {id: a, estimate: 2 days, data: {type: feature, component: billing}}`;

test("a run draws from the very distribution that the model predicts", async () => {
  const cwd = scratch({ "plan.yaml": PLAN, "config.yaml": "duration_model: model.json" });
  const report = await ogiveJson(["calibrate", example("past-tasks.csv"), "-o", "model.json"], { cwd });
  expect([report.history.rows, report.held_out.rows]).toEqual([400, 80]);

  const { stdout, stderr } = await ogive(
    ["run", "plan.yaml", "-c", "config.yaml", "-n", "100000", "-s", "1", "-f", "json"],
    { cwd },
  );
  expect(stderr).toContain("widened the single-point estimate of a");
  const hours = JSON.parse(stdout).simulations.map((days) => 8 * days);
  const model = createDurationModel(JSON.parse(readFileSync(join(cwd, "model.json"), "utf8")));
  const { values, weights } = model.predict({ estimate_hours: 16, type: "feature", component: "billing" });
  let reached = 0;
  values.forEach((value, index) => {
    reached += weights[index];
    const share = hours.filter((drawn) => drawn <= value * (1 + 1e-6)).length / hours.length;
    if (!(values[index + 1] <= value * (1 + 1e-5))) expect(Math.abs(share - reached)).toBeLessThan(0.007);
  });
});

test("a model that is missing or cut short is refused by name", async () => {
  const cwd = scratch({
    "plan.yaml": PLAN,
    "a.yaml": "duration_model: none.json",
    "b.yaml": "duration_model: cut.json",
    "cut.json": '{"format":',
  });
  for (const [config, name] of [
    ["a.yaml", "none.json"],
    ["b.yaml", "cut.json"],
  ]) {
    const { status, stderr } = await ogive(["stats", "plan.yaml", "-c", config], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(name)]);
  }
});
