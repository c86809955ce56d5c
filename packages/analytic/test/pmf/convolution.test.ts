import fc from "fast-check";
import { expect, test } from "vitest";
import { convolution } from "../../src/pmf/convolution";

function bySum(a: Float64Array, b: Float64Array) {
  const result = new Float64Array(a.length + b.length - 1);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) result[i + j] = (result[i + j] ?? 0) + x * y;
  return result;
}

function bumpy(length: number, phase: number) {
  const values = new Float64Array(length).map((_, at) => Math.max(0, Math.sin(phase + at * at) + 0.5));
  return values.map((value) => value / length);
}

test("every pair of sizes gives the sum of products, and nothing negative", () => {
  const size = fc.integer({ min: 1, max: 700 });
  const check = (first: number, second: number) => {
    const [a, b] = [bumpy(first, 1), bumpy(3 * second, 2)];
    const [result, expected] = [convolution(a, b), bySum(a, b)];
    expect(result.length).toBe(expected.length);
    expect(result.every((value, at) => value >= 0 && Math.abs(value - (expected[at] ?? 0)) < 1e-15)).toBe(true);
  };
  fc.assert(fc.property(size, size, check), { seed: 1, numRuns: 30 });
});

test("the transform leaves a gap between two humps empty", () => {
  const humps = new Float64Array(3000).map((_, at) => (at < 500 || at >= 2500 ? 0.001 : 0));
  const result = convolution(humps, new Float64Array(400).fill(1 / 400));
  expect(result.subarray(899, 2500).every((value) => value === 0)).toBe(true);
  expect(result[450]).toBeCloseTo(0.001, 15);
});
