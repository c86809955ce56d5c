import { expect, test } from "vitest";
import { forecast, item, past, project } from "./projects";

const row = (completed: number, spillover: number, added: number, removed: number, more = {}) => ({
  completed_story_points: completed,
  spillover_story_points: spillover,
  added_story_points: added,
  removed_story_points: removed,
  ...more,
});

const reportOf = (history: object[], more = {}) =>
  forecast(project([item("a", 1)], { history: past(...history), ...more }));

test("holidays scale completed and spilled work, not the churn", async () => {
  const report = await reportOf([row(8, 2, 3, 1, { holiday_factor: 0.5 }), row(20, 0, 1, 1)]);
  expect(report.historical_series_statistics).toMatchObject({
    completed_units: { mean: 18, std_dev: 2, min: 16, max: 20 },
    spillover_units: { max: 4 },
    added_units: { max: 3 },
  });
  expect(report.historical_correlations).toMatchObject({
    "completed_units|added_units": -1,
    "completed_units|removed_units": 0,
  });
  expect(report.historic_base?.rows[0]).toMatchObject({ completed: 8, committed: 11, completion_rate: 8 / 11 });
});

test("guidance takes the spill, removal and added work of a bad sprint off the median", async () => {
  // The ratios run from 0 to 0.25 and 0.2, and added work from 0 to 2.
  const report = await reportOf([row(20, 0, 0, 0), row(12, 4, 2, 4)], { planning_confidence_level: 0.75 });
  expect(report.planned_commitment_guidance).toBeCloseTo(16 * (1 - 0.1875) * (1 - 0.15) - 1.5, 9);
});

test("guidance from weekly rows is for a whole sprint", async () => {
  const report = await reportOf([
    row(30, 0, 3, 0, { sprint_length_weeks: 3 }),
    row(10, 0, 1, 0, { sprint_length_weeks: 1 }),
  ]);
  expect(report.historical_diagnostics.sampling_mode).toBe("weekly_fallback");
  expect(report.planned_commitment_guidance).toBeCloseTo(18, 9);
});

test("sprints of the planned length push out the others, with a warning when few are left", async () => {
  const report = await reportOf([row(10, 0, 0, 0), row(90, 0, 0, 0, { sprint_length_weeks: 3 })]);
  expect(report.historical_diagnostics).toMatchObject({
    observation_count: 1,
    series_statistics: { completed_units: { max: 10 } },
  });
  expect(report.historic_base?.summary.observation_count).toBe(2);
  expect(report.warnings.join()).toContain("only 1 of the 2");
});

test("a recorded commitment is kept, and dates that tell another length are pointed out", async () => {
  const dated = row(9, 0, 0, 0, { committed_story_points: 12, start_date: "2027-01-04", end_date: "2027-01-08" });
  const report = await reportOf([dated, row(0, 0, 0, 0, { start_date: "2027-01-11", end_date: "2027-01-22" })]);
  expect(report.historic_base?.rows.map(({ completion_rate: rate }) => rate)).toEqual([0.75, 0]);
  expect(report.warnings.join()).toMatch(/dates of "s0" say otherwise/);
  expect(JSON.stringify(report.ratio_summaries)).not.toContain("null");
});
