import { expect, test } from "vitest";
import { parseProject } from "../../src/index";

const history = [10, 12].map((points, id) => ({ sprint_id: id, completed_story_points: points }));

function parse(planning: object, tasks: object[] = [{ id: "a", estimate: "3 points" }]) {
  const warnings: string[] = [];
  const data = {
    project: { name: "Test", start_date: "2027-03-01" },
    tasks,
    sprint_planning: { enabled: true, sprint_length_weeks: 2, capacity_mode: "story_points", history, ...planning },
  };
  return { ...parseProject(data, { onWarning: ({ path }) => warnings.push(path?.join(".") ?? "") }), warnings };
}

test("what the config can supply stays absent", () => {
  expect(parse({ spillover: { enabled: true } }).sprint_planning).toEqual({
    enabled: true,
    sprint_length_weeks: 2,
    capacity_mode: "story_points",
    history: history.map((row) => ({ ...row, sprint_id: String(row.sprint_id) })),
    future_sprint_overrides: [],
    spillover: { enabled: true },
  });
});

test.each([
  [{ history: history.slice(1) }, /at least 2 past sprints/],
  [{ history: history.map((row) => ({ ...row, completed_story_points: 0 })) }, /never finish/],
  [{ history: [history[0], { ...history[1], added_tasks: 2 }] }, /added_tasks cannot be used/],
  [{ history: [history[0], { ...history[1], holiday_factor: 0 }] }, /holiday_factor/],
  [{ capacity_mode: "tasks" }, /no completed_tasks.*capacity_mode: story_points/],
  [{ future_sprint_overrides: [{ start_date: "2027-03-17" }] }, /2027-03-15 and 2027-03-29/],
  [{ future_sprint_overrides: [{ start_date: "2027-02-15" }] }, /before the first sprint/],
  [{ future_sprint_overrides: [{ start_date: "2027-03-15", sprint_number: 3 }] }, /sprint 2, not sprint 3/],
  [{ future_sprint_overrides: [{ start_date: "2027-03-15" }, { sprint_number: 2 }] }, /override already/],
  [{ future_sprint_overrides: [{ holiday_factor: 0.5 }] }, /needs a sprint_number or a start_date/],
  [
    { spillover: { enabled: true, size_brackets: [{ probability: 0.4 }, { max_points: 2, probability: 0.1 }] } },
    /must rise/,
  ],
  [
    { sprint_length_weeks: "long", future_sprint_overrides: [{ start_date: "2027-03-15" }] },
    /^[^\n]*sprint_length_weeks[^\n]*$/,
  ],
  [{ future_sprint_overrides: [{ start_date: "soon" }] }, /^[^\n]*"soon"[^\n]*$/],
])("%j is refused", (planning, message) => {
  expect(() => parse(planning)).toThrow(message);
});

test("only tasks that take capacity need points", () => {
  const tasks = [{ id: "phase" }, { id: "a", parent: "phase", estimate: "2 days" }, { id: "end", milestone: true }];
  expect(() => parse({}, tasks)).toThrow(/none for "a"\./);
  expect(parse({ enabled: false }, tasks).warnings).toEqual([]);
});

test("a section without enabled is pointed out", () => {
  expect(parse({ enabled: undefined, spillover: { model: "table" } }).warnings).toEqual([
    "sprint_planning",
    "sprint_planning.spillover",
  ]);
});
