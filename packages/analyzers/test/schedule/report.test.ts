import { schedule } from "@ogive/core";
import { parseProject } from "@ogive/models";
import { expect, test } from "vitest";
import { analyzeSchedule, angonokaSchedule } from "../../src/index";

const project = parseProject({
  project: { name: "Rig", start_date: "2027-03-01", status_date: "2027-03-02" },
  resources: ["Ada", "Bo"],
  pools: [{ id: "rig", capacity: 4 }],
  tasks: [
    { id: "done", estimate: 8, actual_start: "2027-03-01", actual_finish: "2027-03-01", demands: { rig: 4 } },
    { id: "begun", estimate: 8, actual_start: "2027-03-01", remaining: 4, resources: ["Ada"], demands: { rig: 1 } },
    { id: "__proto__", estimate: 6, dependencies: ["begun"], resources: ["Ada"], demands: { rig: 1 } },
    { id: "late", estimate: 5, resources: ["Bo"], demands: { rig: 2 }, deadline: "2027-03-02T10:00" },
  ],
});

test("loads count the work that is left, over the hours that are left", async () => {
  const report = analyzeSchedule(await schedule(project));
  expect(report).toMatchObject({ makespan_hours: 18, working_days: 3, gap: 0, finish: "2027-03-03T10:00" });
  expect(report.people).toEqual([
    { name: "Ada", tasks: ["begun", "__proto__"], busy_hours: 10, utilization: 1 },
    { name: "Bo", tasks: ["late"], busy_hours: 5, utilization: 0.5 },
  ]);
  expect(report.pools).toEqual([{ id: "rig", name: "rig", capacity: 4, peak: 3, utilization: (4 + 6 + 10) / 40 }]);
  expect(Object.keys(report.tasks)).toContain("__proto__");
  expect(report.tasks.late).toMatchObject({ deadline: "2027-03-02T10:00", meets_deadline: false });
});

test("the gap is the excess over the lower bound", async () => {
  const found = await schedule(project);
  expect(analyzeSchedule({ ...found, lowerBoundHours: 15 }).gap).toBeCloseTo(0.2, 12);
});

test("angonoka's priorities count each agent's tasks", async () => {
  const { tasks } = angonokaSchedule(await schedule(project));
  expect(tasks.filter(({ agent }) => agent === "Ada")).toMatchObject([
    { task: "begun", priority: 0 },
    { task: "__proto__", priority: 1, expected_start: 12 * 3600, expected_duration: 6 * 3600 },
  ]);
});
