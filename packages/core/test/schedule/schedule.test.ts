import { type ProjectInput, parseProject } from "@ogive/models";
import { describe, expect, test } from "vitest";
import { criticalPathDates, type Schedule, schedule, simulate } from "../../src/index";

function plan(fields: Omit<ProjectInput, "project">, settings = {}) {
  return parseProject({ project: { name: "Plan", start_date: "2027-03-01", ...settings }, ...fields });
}

const taskOf = (found: Schedule, id: string) => found.tasks.find((task) => task.id === id);

// Greedy dispatch goes by name, so it gives the long task to the slow person: 32 hours.
const twoSpeeds = plan({
  resources: [
    { name: "Ada", productivity_level: 0.5 },
    { name: "Bo", productivity_level: 2 },
  ],
  tasks: [
    { id: "a", estimate: "8/16/24" },
    { id: "b", estimate: 4 },
  ],
});

/** Too tight for any bound to prove, so the search always spends its budget. */
function crowded(resources: ProjectInput["resources"]) {
  const tasks = Array.from({ length: 60 }, (_, index) => ({
    id: `t${index}`,
    estimate: 1 + ((index * 7) % 10),
    demands: { rig: 1 + ((index * 5) % 7), bay: 1 + ((index * index) % 8), van: 1 + (index % 9) },
    dependencies: index % 4 === 3 ? [`t${(index * 13) % (index - 1)}`] : [],
  }));
  const pools = Object.entries({ rig: 13, bay: 11, van: 16 }).map(([id, capacity]) => ({ id, capacity }));
  return plan({ tasks, pools, resources });
}

describe("schedule", () => {
  test("gives the long task to the fast person, and stops at the bound", async () => {
    const found = await schedule(twoSpeeds, { seed: 1, timeLimitSeconds: 3600 });
    expect(found.tasks.map((task) => task.resources)).toEqual([["Bo"], ["Ada"]]);
    expect(found).toMatchObject({ makespanHours: 8, lowerBoundHours: 8, finish: "2027-03-01T16:00" });
    expect(found.search).toMatchObject({ stoppedBy: "lower_bound", greedyMakespanHours: 32 });
  });

  test("leaves a pool idle for the task that cannot wait", async () => {
    const tasks = [
      { id: "filler", estimate: 10, demands: { crane: 1 } },
      { id: "prepare", estimate: 1 },
      { id: "lift", estimate: 2, demands: { crane: 1 }, dependencies: ["prepare"] },
      { id: "fit", estimate: 20, dependencies: ["lift"] },
    ];
    const found = await schedule(plan({ pools: [{ id: "crane", capacity: 1 }], tasks }));
    expect([found.makespanHours, found.search?.greedyMakespanHours]).toEqual([23, 32]);
    expect(taskOf(found, "filler")?.startHours).toBe(3);
  });

  test("does not put off work under way, even where that would pay", async () => {
    const tasks = [
      { id: "begun", estimate: 16, actual_start: "2027-03-01", remaining: 8, resources: ["Ada"] },
      { id: "urgent", estimate: 1, resources: ["Ada"] },
      { id: "after", estimate: 20, resources: ["Bo"], dependencies: ["urgent"] },
    ];
    const found = await schedule(plan({ resources: ["Ada", "Bo"], tasks }, { status_date: "2027-03-02" }), {
      effort: 1,
    });
    expect(taskOf(found, "begun")).toMatchObject({ startHours: 0, resumeHours: 8, finishHours: 16 });
    expect(found.makespanHours).toBe(37);
  });

  test("among equally short plans, keeps the deadlines", async () => {
    const tasks = ["a", "b", "c"].map((id) => ({ id, estimate: 8, deadline: id === "c" ? "2027-03-01" : undefined }));
    const found = await schedule(plan({ resources: ["Ada"], tasks }));
    expect(taskOf(found, "c")).toMatchObject({ finishHours: 8, meetsDeadline: true });
  });

  test("starts a task before a predecessor that bounds only its finish", async () => {
    const tasks = [
      { id: "a", estimate: 4, resources: ["Ada"] },
      { id: "design", estimate: 8, resources: ["Ada"] },
      { id: "build", estimate: 2, resources: ["Ada"], dependencies: ["design"] },
      { id: "manual", estimate: 10, resources: ["Bo"], dependencies: [{ task: "build", type: "FF" as const }] },
      { id: "print", estimate: 5, resources: ["Bo"], dependencies: ["manual"] },
    ];
    const found = await schedule(plan({ resources: ["Ada", "Bo"], tasks }));
    expect(taskOf(found, "manual")).toMatchObject({ startHours: 0, finishHours: 10 });
    expect(found.search).toMatchObject({ stoppedBy: "lower_bound", greedyMakespanHours: 19 });
  });

  test("holds a summary's links for its children", async () => {
    const tasks = [
      { id: "design", estimate: 4 },
      { id: "build", dependencies: ["design"] },
      ...[6, 3, 3].map((estimate, index) => ({ id: `part${index}`, estimate, parent: "build" })),
      { id: "ship", estimate: 2, dependencies: ["build"] },
    ];
    const found = await schedule(plan({ resources: ["Ada", "Bo"], tasks }));
    expect(taskOf(found, "build")).toMatchObject({ startHours: 4, finishHours: 10 });
    expect([found.makespanHours, found.lowerBoundHours]).toEqual([12, 12]);
  });

  test("searches nothing where there is nothing to share", async () => {
    const found = await schedule(plan({ tasks: [{ id: "a", estimate: "1/2/9" }] }));
    expect([found.makespanHours, found.lowerBoundHours, found.search]).toEqual([4, 4, undefined]);
  });

  test.each([
    ["pools", []],
    ["people", [0.7, 1, 1.3].map((speed) => ({ name: `p${speed}`, productivity_level: speed }))],
  ])("repeats with a seed and an effort on any number of threads: %s", async (_, resources) => {
    const run = (seed: number, threads: number) => schedule(crowded(resources), { seed, threads, effort: 5 });
    const alone = await run(5, 1);
    expect(alone.search?.stoppedBy).toBe("effort");
    expect(await run(5, 3)).toEqual(alone);
    expect((await run(6, 1)).tasks).not.toEqual(alone.tasks);
  });

  test("reports progress and stops on a signal", async () => {
    const stop = new AbortController();
    const onProgress = (share: number) => share > 0 && stop.abort(new Error("enough"));
    const options = { timeLimitSeconds: 3600, threads: 1, signal: stop.signal, onProgress };
    await expect(schedule(crowded([]), options)).rejects.toThrow("enough");
  });

  test.each([{ effort: -1 }, { timeLimitSeconds: Number.NaN }, { effort: 1, timeLimitSeconds: 1 }])(
    "refuses the budget %o",
    async (budget) => {
      await expect(schedule(twoSpeeds, budget)).rejects.toMatchObject({ diagnostics: [{ code: "bad-option" }] });
    },
  );
});

test("critical-path dates use most likely values, and no risks or people", async () => {
  const tasks = [
    { id: "a", estimate: "4/8/30", risks: [{ id: "r", probability: 0.5, impact: 10 }] },
    { id: "b", estimate: 5 },
  ];
  const dates = await criticalPathDates(plan({ resources: ["Ada"], tasks }));
  expect(dates.tasks).toMatchObject([
    { finish: "2027-03-01T16:00", critical: true, totalFloatHours: 0, resources: [] },
    { finish: "2027-03-01T13:00", critical: false, totalFloatHours: 3 },
  ]);
});

test("an optimised forecast follows the plan, beside the greedy one", async () => {
  const { optimization } = await simulate(twoSpeeds, { assignmentMode: "optimized", iterations: 20_000, seed: 3 });
  // Triangular 8/16/24 has its 80th percentile at 24 − √25.6.
  expect(optimization?.alternative.percentile(80)).toBeCloseTo((24 - Math.sqrt(25.6)) / 2, 1);
  expect(optimization?.greedy.percentile(80)).toBeCloseTo((24 - Math.sqrt(25.6)) * 2, 0);
});
