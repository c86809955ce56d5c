import { expect, test } from "vitest";
import { chanceOfOneSprint, forecast, item, items, project } from "./projects";

const near = (actual: number, expected: number) => expect(Math.abs(actual - expected)).toBeLessThan(0.0125);

test.each([
  [2, 0.05],
  [3, 0.12],
  [8, 0.25],
  [9, 0.4],
])("by the default table %i points spill with probability %f", async (points, probability) => {
  near(await chanceOfOneSprint(project([item("a", points)], { spillover: { enabled: true } })), 1 - probability);
});

test("the logistic odds grow as a power of the size", async () => {
  const spillover = {
    enabled: true,
    model: "logistic",
    size_reference_points: 4,
    logistic_slope: 2,
    logistic_intercept: 0,
  };
  near(await chanceOfOneSprint(project([item("a", 8)], { spillover })), 1 / 5);
});

test("an item's own probability holds for its remainder too", async () => {
  const plan = project([item("a", 8, { spillover_probability_override: 0.5 })], { spillover: { enabled: true } });
  const report = await forecast(plan, { iterations: 40_000 });
  expect(report.mean).toBeCloseTo(2, 1);
  // Of n pulls n − 1 spill, and the sum of (1 − 1/n) / 2ⁿ is 1 − ln 2.
  near(report.spillover_statistics.aggregate_spillover_rate.mean, 1 - Math.LN2);
  // The first remainder is the largest: in half of the runs, 8 × β / (α + β).
  near(report.carryover_statistics.mean / 8, (0.5 * 1.75) / 5);
});

test("a remainder spills by its own, smaller size, and the item counts in full once done", async () => {
  const brackets = [{ max_points: 7.9, probability: 0 }, { probability: 1 }];
  const spillover = {
    enabled: true,
    size_brackets: brackets,
    consumed_fraction_alpha: 3e6,
    consumed_fraction_beta: 1e6,
  };
  const report = await forecast(project([item("a", 8), ...items(4, 1), item("z", 1)], { spillover }));
  // It uses 6 of the 10 points, give or take a hair, which leaves room for three or four more.
  expect(report.statistics).toMatchObject({ min: 2, max: 2 });
  expect(report.sprints[0]?.done).toMatchObject({ 90: 3, 10: 4 });
  expect(report.sprints[1]?.done[90]).toBe(13);
  expect(report.burnup_percentiles[1]?.p50).toBeCloseTo(7, 1);
});
