import { forecastAnalytically, propagateAnalytically } from "@ogive/analytic";
import { propagate, simulate } from "@ogive/core";
import { type Network, parseNetwork } from "@ogive/models";
import { loadProject } from "@ogive/parsers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { example } from "./run-cli";

const ITERATIONS = 40_000;

const delays = [
  { distribution: "exponential", mean: 0.3, max_scale: 1 },
  { distribution: "gamma", shape: 0.7, scale: 0.4 },
  { distribution: "weibull", shape: 1.5, scale: 0.2 },
  { distribution: "lognormal", mu: -2, sigma: 0.8, max_scale: 3 },
  { distribution: "empirical_absolute", values: [-5, 0, 70], weights: [1, 5, 2] },
  { distribution: "empirical_relative", factors: [0, 0.5], weights: [2, 1] },
  { distribution: "constant", factor: 0.1 },
];

function networks(mostPredecessors: number) {
  const link = fc.tuple(fc.nat(), fc.integer({ min: 2, max: 9 }), fc.nat(delays.length));
  const event = fc.tuple(fc.nat(80), fc.array(link, { minLength: 1, maxLength: mostPredecessors }));
  return fc.array(event, { minLength: 3, maxLength: 10 }).map((later) =>
    parseNetwork({
      network: { max_delay: 150, step: 0.25 },
      events: [0, ...later.map(([offset], at) => 20 * at + offset)].map((earliest, id) => ({ id, earliest })),
      activities: later.flatMap(([, links], at) =>
        links.map(([from, tens, type]) => ({ from: from % (at + 1), to: at + 1, minimal_duration: 10 * tens, type })),
      ),
      delays: { ...delays },
    }),
  );
}

/** For each event: the analytic bounds, the Monte Carlo mean, and five standard errors plus the grid's own error. */
async function meansOf(network: Network) {
  const [exact, sampled] = await Promise.all([
    propagateAnalytically(network),
    propagate(network, { iterations: ITERATIONS, seed: 1 }),
  ]);
  return Array.from(sampled.mean, (mean, event) => ({
    mean,
    lower: exact.meanLowerBound?.[event] ?? Number.NaN,
    upper: exact.mean[event] ?? Number.NaN,
    margin: 0.01 + (5 * Math.max(exact.stdDev[event] ?? 0, sampled.stdDev[event] ?? 0)) / Math.sqrt(ITERATIONS),
  }));
}

test("the engines agree on trees", async () => {
  const check = async (network: Network) => {
    for (const { mean, upper, margin } of await meansOf(network)) expect(Math.abs(mean - upper)).toBeLessThan(margin);
  };
  await fc.assert(fc.asyncProperty(networks(1), check), { seed: 1, numRuns: 20 });
});

test("on any network the Monte Carlo mean lies between the analytic bounds", async () => {
  const check = async (network: Network) => {
    for (const { mean, lower, upper, margin } of await meansOf(network)) {
      expect(mean).toBeGreaterThan(lower - margin);
      expect(mean).toBeLessThan(upper + margin);
    }
  };
  await fc.assert(fc.asyncProperty(networks(3), check), { seed: 2, numRuns: 20 });
});

test("a project's simulated percentiles lie between the analytic bounds", async () => {
  const project = await loadProject(example("data-migration.yaml"));
  const results = await simulate(project, { iterations: ITERATIONS, seed: 1, detail: "totals" });
  const { calendar_time_confidence_intervals: bounds, simulation } = forecastAnalytically(project, {
    levels: [10, 50, 90],
  });
  for (const [level, { hours, hours_lower_bound: lower }] of Object.entries(bounds)) {
    const margin = 5 * results.durations.standardError(+level) + simulation.step_hours;
    expect(results.percentile(+level)).toBeGreaterThan(lower - margin);
    expect(results.percentile(+level)).toBeLessThan(hours + margin);
  }
});
