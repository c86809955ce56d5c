import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { run } from "../plans";

const project = { default_hourly_rate: 10 };
const calendars = [{ id: "always", work_days: [1, 2, 3, 4, 5, 6, 7], work_hours_per_day: 24 }];

test("a finish at the weekend keeps its day in the cost scatter and in the staffing advice", async () => {
  // Round the clock from Monday, 121 to 167 hours end on Saturday or Sunday, and up to 144 on Saturday.
  const tasks = [{ id: "a", estimate: "121-167h", calendar: "always" }];
  const { cost } = analyze(await run({ project, calendars, tasks }, { iterations: 50 }));
  expect(cost.scatter.map(({ date }) => date)).toEqual(
    cost.scatter.map((point) => (point.cost <= 1440 ? "2026-03-07" : "2026-03-08")),
  );
  const saturday = [{ id: "a", estimate: "4h", calendar: "always", not_before: "2026-03-07" }];
  const { staffing } = analyze(await run({ calendars, tasks: saturday }, { iterations: 2 }));
  expect(new Set(staffing.table.map((row) => row.delivery_date))).toEqual(new Set(["2026-03-07"]));
});

test("date and budget together are no likelier than the date alone", async () => {
  const tasks = [{ id: "open", milestone: true, calendar: "always", not_before: "2026-03-05" }];
  const results = await run({ project, calendars, tasks }, { iterations: 2 });
  const chanceBy = (targetDate) =>
    analyze(results, { targetDate, targetBudget: 1 }).budget_analysis.joint_analysis.joint_probability;
  expect([chanceBy("2026-03-04"), chanceBy("2026-03-05")]).toEqual([0, 1]);
});
