import { expect, test } from "vitest";
import { type ContinuousDistribution, curveOf } from "../../src/probability/curve";

test.each<[ContinuousDistribution, number, number]>([
  [{ kind: "normal", mean: 10, stdDev: 2 }, 10 + 2 * 1.959963984540054, 0.975],
  [{ kind: "lognormal", mu: 1, sigma: 0.5, shift: 3 }, 3 + Math.exp(1 - 0.5 * 1.2815515655446004), 0.1],
  [{ kind: "gamma", shape: 3, scale: 2 }, 2, 1 - 2.5 / Math.E],
  [{ kind: "gamma", shape: 3, scale: 2 }, 20, 1 - 61 * Math.exp(-10)],
  [{ kind: "weibull", shape: 2, scale: 3, high: 3 }, 1.5, Math.expm1(-0.25) / Math.expm1(-1)],
  [{ kind: "beta", alpha: 2, beta: 3, low: 0, high: 10 }, 5, 11 / 16],
  [{ kind: "beta", alpha: 0.5, beta: 0.5, low: 0, high: 1 }, 0.25, 1 / 3],
  [{ kind: "triangular", low: 0, mode: 0, high: 4 }, 2, 0.75],
  // Without memory, also far out in the tail.
  [{ kind: "gamma", shape: 1, scale: 1, low: 100 }, 101, 1 - 1 / Math.E],
])("the CDF of %j at %d", (distribution, value, probability) => {
  expect(curveOf(distribution).cdf(value)).toBeCloseTo(probability, 11);
});

test("the range leaves the tail on each side", () => {
  const [low, high] = curveOf({ kind: "weibull", shape: 1, scale: 500 }).range(0.01);
  expect([low, high]).toEqual([expect.closeTo(-500 * Math.log(0.99), 8), expect.closeTo(500 * Math.log(100), 8)]);
});
