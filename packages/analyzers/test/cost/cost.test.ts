import { expect, test } from "vitest";
import { analyze, analyzeBudget, analyzeCost } from "../../src/index";
import { run } from "../plans";

// 110 an hour with overhead, plus 1,000: from 5,400 to 9,800.
const plan = {
  project: { default_hourly_rate: 100, overhead_rate: 0.1, currency: "USD" },
  tasks: [{ id: "a", estimate: "40-80 hours", fixed_cost: 1000 }],
};

test("cost follows effort, with overhead on labour only", async () => {
  const exchangeRates = [{ currency: "SEK", source: "manual", official_rate: 10, adjusted_rate: 10 }] as const;
  const cost = analyzeCost(await run(plan), { exchangeRates });
  expect(cost.currency).toBe("USD");
  expect(cost.mean / 7600).toBeCloseTo(1, 2);
  expect(cost.duration_correlation).toBeCloseTo(1, 6);
  expect(cost.secondary_currencies[0].percentiles[80] / 89_200).toBeCloseTo(1, 2);
  expect(cost.scatter).toHaveLength(1000);
  for (const point of cost.scatter) expect(point.cost).toBeCloseTo(1000 + 110 * point.hours, 1);
});

test("date and budget are counted in the same iterations, not multiplied", async () => {
  // The budget allows 60 hours, and the date 72.
  const { joint_analysis: joint } = analyzeBudget(await run(plan), 7600, "2026-03-12");
  expect(joint?.marginal_budget_probability).toBeCloseTo(0.5, 1);
  expect(joint?.marginal_duration_probability).toBeCloseTo(0.8, 1);
  expect(joint?.joint_probability).toBe(joint?.marginal_budget_probability);
});

test("a cost or finish that equals its target meets it", async () => {
  const results = await run({ ...plan, tasks: [{ id: "a", estimate: "40h" }] }, { iterations: 10 });
  expect(analyzeBudget(results, 4400, "2026-03-06").joint_analysis?.joint_probability).toBe(1);
  expect(analyzeBudget(results, 4399.99).probability_within_budget).toBe(0);
});

test("full detail lists every iteration, and needs the samples", async () => {
  const kept = await run(plan, { iterations: 50, keepSamples: true });
  expect(analyzeCost(kept, { fullCostDetail: true }).task_costs.a).toHaveLength(50);
  const dropped = await run(plan, { iterations: 50 });
  expect(() => analyzeCost(dropped, { fullCostDetail: true })).toThrow(/keepSamples/);
});

test("a budget for a plan without costs is refused", async () => {
  const results = await run({ tasks: [{ id: "a", estimate: "1-2 days" }] }, { iterations: 10 });
  expect(analyze(results).cost).toBeUndefined();
  expect(() => analyze(results, { targetBudget: 100 })).toThrow(/no costs/);
});
