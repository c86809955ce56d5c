import type { Delay, Distribution } from "@ogive/models";
import { describe, expect, test } from "vitest";
import { DiscretePmf } from "../../src/index";

const die = DiscretePmf.fromValues([6, 5, 4, 3, 2, 1], new Array(6).fill(1 / 6));

function expectProbabilities(pmf: DiscretePmf, first: number, probabilities: number[]) {
  expect(pmf.values[0]).toBe(first);
  expect([...pmf.probabilities]).toEqual(probabilities.map((probability) => expect.closeTo(probability, 12)));
}

describe("algebra", () => {
  test("two dice add up to a triangle", () => {
    expectProbabilities(
      die.convolve(die),
      2,
      [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1].map((ways) => ways / 36),
    );
  });

  test("the larger of two dice", () => {
    expectProbabilities(
      die.maximum(die),
      1,
      [1, 3, 5, 7, 9, 11].map((ways) => ways / 36),
    );
    expectProbabilities(die.maximum(DiscretePmf.point(4)), 4, [4 / 6, 1 / 6, 1 / 6]);
    expectProbabilities(die.maximum(DiscretePmf.point(1e12)), 1e12, [1]);
  });

  test("statistics of a shifted die", () => {
    const shifted = die.shift(-10);
    expect(shifted.mean()).toBeCloseTo(-6.5, 12);
    expect(shifted.stdDev()).toBeCloseTo(Math.sqrt(35 / 12), 12);
    expect([0, 0.5, 0.51, 1].map((share) => shifted.quantile(share))).toEqual([-9, -7, -6, -4]);
    expect([-Infinity, -9.5, -7, Infinity].map((value) => shifted.cdf(value))).toEqual([0, 0, expect.closeTo(0.5), 1]);
  });

  test("decimal steps give decimal values", () => {
    const pmf = DiscretePmf.fromValues([0.1, 0.3], [0.5, 0.5], { step: 0.1 });
    expect([...pmf.values]).toEqual([0.1, 0.2, 0.3]);
    expect(pmf.cdf(0.3)).toBe(1);
  });
});

describe("bounds", () => {
  test.each([
    ["truncate", [2 / 6, 1 / 6, 3 / 6], 0, 0],
    ["remove", [1 / 6, 1 / 6, 1 / 6], 1 / 6, 2 / 6],
    ["redistribute", [1 / 3, 1 / 3, 1 / 3], 0, 0],
  ] as const)("%s", (rule, probabilities, underflow, overflow) => {
    const result = die.bound(2, 4, { underflow: rule, overflow: rule });
    expectProbabilities(result.pmf, 2, [...probabilities]);
    expect([result.underflow, result.overflow]).toEqual([underflow, overflow]);
    expect([result.massBelow, result.massAbove]).toEqual([1 / 6, 2 / 6]);
  });

  test("each side has its own rule", () => {
    expectProbabilities(die.bound(2, 4, { overflow: "redistribute" }).pmf, 2, [0.5, 0.25, 0.25]);
  });

  test("with nothing inside, probability goes onto the nearer bound, or the call is refused", () => {
    expectProbabilities(die.bound(10, 20).pmf, 10, [1]);
    expectProbabilities(die.bound(-5, -1, { overflow: "redistribute" }).pmf, -1, [1]);
    expect(() => die.bound(10, 20, { underflow: "remove" })).toThrow("No probability");
  });
});

describe("constructors", () => {
  const gammaOf = { 1.5: Math.sqrt(Math.PI) / 2 };
  test.each<[Delay, number]>([
    [{ distribution: "constant", factor: 1.5 }, 1.5],
    [{ distribution: "exponential", mean: 0.2 }, 0.2],
    [{ distribution: "exponential", mean: 1, max_scale: 2 }, 1 - 2 / Math.expm1(2)],
    [{ distribution: "gamma", shape: 2.5, scale: 0.1 }, 0.25],
    [{ distribution: "gamma", shape: 2, scale: 1, max_scale: 1 }, (2 - 5 / Math.E) / (1 - 2 / Math.E)],
    [{ distribution: "weibull", shape: 2, scale: 0.3 }, 0.3 * gammaOf[1.5]],
    [{ distribution: "lognormal", mu: -2, sigma: 0.5 }, Math.exp(-2 + 0.125)],
    [{ distribution: "empirical_absolute", values: [0, 300], weights: [3, 1] }, 75 / 600],
    [{ distribution: "empirical_relative", factors: [0, 0.5], weights: [1, 4] }, 0.4],
  ])("the mean of %j is not biased", (delay, factor) => {
    const pmf = DiscretePmf.fromDelay(delay, 600);
    expect(pmf.mass()).toBeCloseTo(1, 12);
    expect(pmf.mean()).toBeCloseTo(600 * (1 + factor), 2);
  });

  test.each<[Distribution, number, number]>([
    [{ kind: "uniform", low: 2, high: 8 }, 5, Math.sqrt(3)],
    [{ kind: "triangular", low: 0, mode: 3, high: 9 }, 4, Math.sqrt(63 / 18)],
    [{ kind: "beta", alpha: 2, beta: 3, low: 10, high: 20 }, 14, 2],
    [{ kind: "normal", mean: -4, stdDev: 2 }, -4, 2],
    [{ kind: "normal", mean: 0, stdDev: 1, low: 0 }, Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI)],
  ])("moments of %j", (distribution, mean, stdDev) => {
    const pmf = DiscretePmf.fromDistribution(distribution, { step: 0.01 });
    expect([pmf.mean(), pmf.stdDev()]).toEqual([expect.closeTo(mean, 4), expect.closeTo(stdDev, 4)]);
  });

  test("halves go to the even point", () => {
    const halves = DiscretePmf.fromValues([0.5, 1.5, 2.5, 3.5], [0.25, 0.25, 0.25, 0.25], { validate: false });
    expectProbabilities(halves, 0, [0.25, 0, 0.5, 0, 0.25]);
  });
});

describe("validation", () => {
  const coarse = DiscretePmf.fromValues([0, 2.5], [0.5, 0.5], { step: 2.5 });

  test.each([
    [() => DiscretePmf.point(0.4), "0.4 is not a multiple of the step"],
    [() => die.shift(0.4), "not a multiple"],
    [() => die.convolve(coarse), "has the step 2.5, where the step is 1"],
    [() => die.maximum(coarse), "has the step 2.5"],
    [() => DiscretePmf.fromValues([1, 2], [1.5, -0.5], { validate: false }), "not negative"],
    [() => DiscretePmf.fromValues([1, 2], [0.5, 0.4]), "add up to 0.9"],
    [() => DiscretePmf.fromValues([1, 2], [1]), "2 values and 1 weights"],
    [() => DiscretePmf.point(Number.NaN), "finite"],
    [() => DiscretePmf.point(1, { step: 0 }), "above 0"],
    [() => DiscretePmf.fromValues([0, 1e12], [0.5, 0.5]), "too fine for memory"],
    [() => DiscretePmf.fromDelay({ distribution: "exponential", mean: 1, max_scale: 0 }, 60), "no probability"],
    [() => DiscretePmf.fromDelay({ distribution: "gamma", shape: -1, scale: 1 }, 60), "shape of -1"],
    [() => die.quantile(80), "between 0 and 1"],
  ])("refusal %#", (call, message) => {
    expect(call).toThrow(message);
  });

  test("turned off, values go to the nearest point", () => {
    expect(DiscretePmf.point(0.6, { validate: false }).mean()).toBe(1);
    expect(die.convolve(coarse, { validate: false }).mean()).toBeCloseTo(4.5, 12);
  });
});
