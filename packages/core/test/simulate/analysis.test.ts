import { expect, test } from "vitest";
import { restoreResults, snapshotResults } from "../../src/index";
import { deviation, forecast, MANY, mean } from "./plans";

const FORK = [
  { id: "a", estimate: "0-10h" },
  { id: "b", estimate: "0-20h" },
  { id: "end", estimate: "1h", dependencies: ["a", "b"] },
];

function ranks(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const [first, last] = [new Map(), new Map()];
  for (const [place, value] of sorted.entries()) {
    if (!first.has(value)) first.set(value, place);
    last.set(value, place);
  }
  return Array.from(values, (value) => (first.get(value) + last.get(value)) / 2);
}

function spearman(xs, ys) {
  const [a, b] = [ranks(xs), ranks(ys)];
  return (mean(a.map((rank, index) => rank * b[index])) - mean(a) * mean(b)) / (deviation(a) * deviation(b));
}

test("criticality, paths and slack of a fork match the integrals", async () => {
  const results = await forecast(FORK, {}, MANY);
  expect(results.task("a").criticality).toBeCloseTo(0.25, 1.8);
  // E max(a, b) = 10 + 5/6.
  expect(results.task("a").slack).toBeCloseTo(5 + 5 / 6, 0.8);
  expect(results.task("end").slack).toBe(0);
  expect(results.criticalPaths.map(({ tasks, frequency }) => [tasks, frequency])).toEqual([
    [["b", "end"], results.task("b").criticality],
    [["a", "end"], results.task("a").criticality],
  ]);
  expect(results.peakParallelTasks).toBe(2);
});

test("ties make every tied task critical, however many paths they open", async () => {
  const tasks = Array.from({ length: 120 }, (_, id) => {
    const layer = id - (id % 2);
    return { id, estimate: id % 2 ? "0.3h" : "18 minutes", dependencies: layer ? [layer - 1, layer - 2] : [] };
  });
  const results = await forecast(tasks);
  expect(new Set(results.tasks.map((task) => task.criticality))).toEqual(new Set([1]));
  expect(results.criticalPaths.map(({ tasks, frequency }) => [tasks.length, frequency])).toEqual(
    Array(16).fill([60, 1]),
  );
});

test.each([1001, 20_000])("each task's figures equal those of its %d samples", async (iterations) => {
  const risks = [{ id: "r", probability: 0.3, impact: 5, cost_impact: 900 }];
  const tasks = [...FORK, { id: "c", estimate: "4h", dependencies: ["a"], risks }];
  const results = await forecast(tasks, { project: { default_hourly_rate: 100 } }, { iterations, keepSamples: true });
  const percentile = (values, level) => {
    const sorted = values.toSorted();
    const position = ((sorted.length - 1) * level) / 100;
    return sorted[Math.floor(position)] + (position % 1) * (sorted[Math.ceil(position)] - sorted[Math.floor(position)]);
  };
  for (const task of results.tasks) {
    for (const field of ["start", "finish", "latestStart", "totalFloat"]) {
      const values = task.samples[field];
      const examined = values.slice(0, results.examined[field === "finish" ? "finishPercentiles" : "otherPercentiles"]);
      const expected = [
        mean(values),
        deviation(values),
        ...results.taskLevels.map((level) => percentile(examined, level)),
      ];
      expect([task[field].mean, task[field].stdDev, ...task[field].percentiles]).toEqual(
        expected.map((value) => expect.closeTo(value, 4)),
      );
    }
    const isConstant = task.id === "end";
    expect(task.sensitivity).toBeCloseTo(isConstant ? 0 : spearman(task.samples.effort, results.durations.values), 2);
    expect(task.costSensitivity).toBeCloseTo(isConstant ? 0 : spearman(task.samples.cost, results.costs.values), 2);
    expect(task.costPercentiles.p90).toBeCloseTo(
      percentile(task.samples.cost.slice(0, results.examined.otherPercentiles), 90),
      4,
    );
  }
});

test("the moments of an exponential are its closed forms", async () => {
  const { durations } = await forecast([{ id: "a", estimate: { distribution: "exponential", mean: 10 } }], {}, MANY);
  const near = (value, digits) => expect.closeTo(value, digits);
  expect(durations.moments()).toEqual({
    mean: near(10, 0.5),
    stdDev: near(10, 0.3),
    skewness: near(2, 0.5),
    kurtosis: near(6, -0.4),
  });
});

test("a percentile's standard error matches the closed form", async () => {
  const { durations } = await forecast([{ id: "a", estimate: "0-100h" }], {}, MANY);
  expect(durations.standardError(80) / (100 * Math.sqrt(0.16 / 100_000))).toBeCloseTo(1, 0.5);
});

test("a Latin hypercube hits a uniform's percentiles to within a stratum", async () => {
  const results = await forecast([{ id: "a", estimate: "0-1000h" }], {}, { iterations: 1000, sampling: "lhs" });
  for (const level of [10, 50, 80]) expect(Math.abs(results.percentile(level) - 10 * level)).toBeLessThan(1.5);
});

test("precision runs until P80 is that exact", async () => {
  const results = await forecast([{ id: "a", estimate: "0-100h" }], {}, { precision: 0.002 });
  // 1.96 × 40/√n ≤ 0.16 needs n ≥ 240,000.
  expect(results.iterations).toBeGreaterThan(150_000);
  expect(results.iterations).toBeLessThan(1_000_000);
  expect((1.96 * results.durations.standardError(80)) / results.percentile(80)).toBeLessThan(0.00201);
});

test("a snapshot survives copying and gives the same answers", async () => {
  const results = await forecast(FORK, { project: { team_size: 1 } }, { assignmentMode: "criticality_two_pass" });
  const restored = restoreResults(structuredClone(snapshotResults(results)));
  const answers = (of) => [
    of.tasks,
    of.deliveryDate(80),
    of.probabilityBy("2026-03-03"),
    of.twoPass.alternative.percentile(50),
  ];
  expect(answers(restored)).toEqual(answers(results));
});
