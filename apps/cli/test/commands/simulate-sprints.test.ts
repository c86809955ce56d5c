import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ogive, ogiveJson, scratch } from "../run-cli";

const files = (planning = "") => ({
  "plan.yaml": `project: {name: Test, start_date: 2027-03-01}
tasks: [{id: a, estimate: 8 points}, {id: b, estimate: 5 points}]
sprint_planning: {enabled: true, sprint_length_weeks: 2, capacity_mode: story_points, history: past.csv, ${planning}}`,
  "past.csv": "sprint_id;completed_story_points\n=1+1;10\nsecond;10\n",
});

test("sprints appear on the screen and in the CSV", async () => {
  const cwd = scratch(files());
  const { stdout } = await ogive(["simulate", "plan.yaml", "-n", "50", "--include-historic-base", "-o", "out.csv"], {
    cwd,
  });
  expect(stdout).toMatch(/80% +2 +Fri 26 Mar 2027[\s\S]*Commit to 10 points[\s\S]*Historic base/);
  const csv = readFileSync(join(cwd, "out.csv"), "utf8");
  expect(csv).toContain("P80,2.00,2027-03-26");
  expect(csv).toContain("'=1+1,,2,10,10");
});

test("flags outrank the project, and the historic base waits to be asked for", async () => {
  const cwd = scratch(files("velocity_model: empirical, sickness: {enabled: true}"));
  const report = await ogiveJson(
    ["simulate", "plan.yaml", "-n", "50", "--velocity-model", "neg_binomial", "--no-sickness"],
    { cwd },
  );
  expect(report.sprint_planning.historical_diagnostics).toMatchObject({
    velocity_model: "neg_binomial",
    sickness: { enabled: false },
  });
  expect(report.sprint_planning.historic_base).toBeUndefined();
  expect(report.sprint_planning.random_seed).toBe(report.simulation.random_seed);
});

test("--require says that it leaves the sprints out", async () => {
  const args = ["simulate", "plan.yaml", "-n", "50", "--target-date", "2028-01-01", "--require", "80%"];
  const { status, stderr } = await ogive(args, { cwd: scratch(files()) });
  expect([status, stderr]).toEqual([0, expect.stringContaining("not that of the sprints")]);
});
