import { criticalPathDates } from "@ogive/core";
import { readProject } from "@ogive/parsers";
import { describe, expect, it } from "vitest";
import {
  after,
  daysOff,
  hours,
  msProjectFile,
  STANDARD,
} from "../../../../packages/parsers/test/support/msproject-file";
import { link, PROJECT, xerFile } from "../../../../packages/parsers/test/support/xer-file";

// The rules of each tool, from its file to the dates. Every plan begins on Monday 1 March 2027.

/** The day of March and the time at which the last task of a file starts and finishes. */
async function lastTaskIn(file: string) {
  const { start = "", finish = "" } = (await criticalPathDates(await readProject(file))).tasks.at(-1) ?? {};
  return `${start} to ${finish}`.replaceAll("2027-03-", "").replaceAll("T", " ");
}

describe("Microsoft Project's dates", () => {
  const WEEK = { Duration: hours(40) };
  const on = (ConstraintType: number, moment: string) => ({ ConstraintType, ConstraintDate: `2027-03-${moment}:00` });

  it.each([
    ["an elapsed duration", [WEEK, { ...after(1), Duration: hours(48), DurationFormat: 8 }], "05 17:00 to 07 17:00"],
    ["an elapsed lag", [WEEK, after(1, { LinkLag: 43200, LagFormat: 8 })], "09 08:00 to 09 17:00"],
    [
      "a working lag before an elapsed task",
      [WEEK, { ...after(1, { LinkLag: 4800 }), DurationFormat: 6 }],
      "08 17:00 to 09 01:00",
    ],
    ["a lead in percent", [WEEK, after(1, { LinkLag: -50, LagFormat: 19 })], "03 13:00 to 04 12:00"],
    ["a levelling delay", [WEEK, { ...after(1), LevelingDelay: 14400 }], "09 08:00 to 09 17:00"],
    ["a milestone on its bound", [WEEK, { ...after(1), Duration: hours(0) }], "05 17:00 to 05 17:00"],
    ["must start on", [WEEK, { ...after(1), ...on(2, "02T08:00") }], "02 08:00 to 02 17:00"],
    ["must finish on", [WEEK, { ...after(1), ...on(3, "03T17:00") }], "03 08:00 to 03 17:00"],
    ["finish no earlier than", [WEEK, { ...after(1), ...on(6, "10T12:00") }], "09 13:00 to 10 12:00"],
    ["finish no later than", [WEEK, { ...after(1), ...on(7, "03T17:00") }], "08 08:00 to 08 17:00"],
    [
      "a start before the project's",
      [{ ConstraintType: 4, ConstraintDate: "2027-02-25T08:00:00" }],
      "2027-02-25 08:00 to 2027-02-25 17:00",
    ],
    ["as late as possible", [WEEK, { ConstraintType: 1 }], "05 08:00 to 05 17:00"],
    ["a constraint on a summary", [on(4, "10T08:00"), { OutlineLevel: 2 }], "10 08:00 to 10 17:00"],
    [
      "a manual task",
      [WEEK, { ...after(1), Manual: 1, Start: "2027-03-02T09:00:00", Finish: "2027-03-06T11:00:00" }],
      "02 09:00 to 06 11:00",
    ],
    [
      "a start out of sequence",
      [WEEK, { ...after(1), ActualStart: "2027-03-02T08:00:00", Duration: hours(16) }],
      "02 08:00 to 03 17:00",
    ],
    [
      "work that resumes",
      [{ ...WEEK, ActualStart: "2027-03-01T08:00:00", Resume: "2027-03-15T08:00:00", RemainingDuration: hours(12) }],
      "01 08:00 to 16 12:00",
    ],
    [
      "half done, with no date to resume",
      [{ ...WEEK, ActualStart: "2027-03-01T08:00:00", PercentComplete: 50 }],
      "01 08:00 to 05 17:00",
    ],
  ])("hold for %s", async (_, tasks, dates) => {
    expect(await lastTaskIn(msProjectFile(tasks, { StatusDate: "2027-03-22T17:00:00" }))).toBe(dates);
  });

  it("count a lag on the successor's task calendar, but not on its resource's", async () => {
    const Calendars = {
      Calendar: [STANDARD, { UID: 2, BaseCalendarUID: 1, Exceptions: { Exception: daysOff("2027-03-02") } }],
    };
    const lagged = after(1, { LinkLag: 4800 });
    expect(await lastTaskIn(msProjectFile([{}, { ...lagged, CalendarUID: 2 }], { Calendars }))).toBe(
      "04 08:00 to 04 17:00",
    );
    const staffed = {
      Resources: { Resource: { UID: 1, CalendarUID: 2 } },
      Assignments: { Assignment: { TaskUID: 2, ResourceUID: 1 } },
    };
    expect(await lastTaskIn(msProjectFile([{}, lagged], { Calendars, ...staffed }))).toBe("03 08:00 to 03 17:00");
  });
});

describe("P6's dates", () => {
  const WEEK = { remain_drtn_hr_cnt: 40 };
  const STARTED = { act_start_date: "2027-02-25 08:00" };
  const on = (cstr_type: string, moment: string) => ({ cstr_type, cstr_date: `2027-${moment}` });
  const DONE = { ...STARTED, act_end_date: "2027-02-25 16:00" };
  const FOLLOWS = [link(1, 2)];

  it.each([
    ["a finish milestone", [WEEK, { task_type: "TT_FinMile" }], FOLLOWS, "05 16:00 to 05 16:00"],
    ["a start milestone", [WEEK, { task_type: "TT_Mile" }], FOLLOWS, "08 08:00 to 08 08:00"],
    ["start on, which links can push", [WEEK, on("CS_MSO", "03-02 08:00")], FOLLOWS, "08 08:00 to 08 16:00"],
    ["finish on", [WEEK, on("CS_MEO", "03-10 16:00")], FOLLOWS, "10 08:00 to 10 16:00"],
    ["a second constraint", [{ cstr_type2: "CS_MEOA", cstr_date2: "2027-03-10 16:00" }], [], "10 08:00 to 10 16:00"],
    ["a mandatory start", [WEEK, on("CS_MANDSTART", "03-02 08:00")], FOLLOWS, "02 08:00 to 02 16:00"],
    [
      "a mandatory start before the data date",
      [WEEK, on("CS_MANDSTART", "02-10 08:00")],
      FOLLOWS,
      "01 08:00 to 01 16:00",
    ],
    ["a mandatory finish", [WEEK, on("CS_MANDFIN", "03-03 16:00")], FOLLOWS, "03 08:00 to 03 16:00"],
    [
      "a start bound on started work",
      [{ ...STARTED, ...on("CS_MSOA", "03-10 08:00") }],
      [],
      "2027-02-25 08:00 to 01 16:00",
    ],
    ["suspended work", [{ ...STARTED, resume_date: "2027-03-10 08:00" }], [], "2027-02-25 08:00 to 10 16:00"],
    ["as late as possible", [WEEK, {}, { cstr_type: "CS_ALAP" }], [link(1, 2), link(3, 2)], "05 08:00 to 05 16:00"],
    [
      "a lag that is partly used up",
      [{ ...STARTED, act_end_date: "2027-02-25 16:00" }, {}],
      [link(1, 2, "FS", 24)],
      "03 08:00 to 03 16:00",
    ],
    [
      "an actual after the data date",
      [{ ...STARTED, act_end_date: "2027-03-10 16:00" }, {}],
      FOLLOWS,
      "01 08:00 to 01 16:00",
    ],
    [
      "a level of effort",
      [{}, WEEK, { task_type: "TT_LOE" }],
      [link(1, 2), link(2, 3, "SS"), link(2, 3, "FF")],
      "02 08:00 to 08 16:00",
    ],
    [
      "a level of effort up to its successor",
      [{}, WEEK, { task_type: "TT_LOE" }],
      [link(1, 2), link(1, 3, "SS"), link(3, 2, "FF")],
      "01 08:00 to 08 16:00",
    ],
    ["what follows a level of effort", [{ ...WEEK, task_type: "TT_LOE" }, {}], FOLLOWS, "01 08:00 to 01 16:00"],
    ["a task of no length", [WEEK, { remain_drtn_hr_cnt: 0 }], FOLLOWS, "08 08:00 to 08 08:00"],
    [
      "logic retained through finished work",
      [WEEK, DONE, DONE, {}],
      [link(1, 2), link(2, 3), link(3, 4)],
      "08 08:00 to 08 16:00",
    ],
    [
      "a second WBS summary",
      [{}, WEEK, { task_type: "TT_WBS" }, { task_type: "TT_WBS" }],
      FOLLOWS,
      "01 08:00 to 08 16:00",
    ],
    ["a WBS summary", [{}, WEEK, { task_type: "TT_WBS" }], FOLLOWS, "01 08:00 to 08 16:00"],
  ])("hold for %s", async (_, activities, TASKPRED, dates) => {
    expect(await lastTaskIn(xerFile(activities, { TASKPRED }))).toBe(dates);
  });

  it.each([
    ["Y", "08 16:00"],
    ["N", "01 16:00"],
  ])("let started work wait for its links when retained logic is %s", async (sched_retained_logic, finish) => {
    const file = xerFile([WEEK, STARTED], { TASKPRED: FOLLOWS, SCHEDOPTIONS: [{ proj_id: 1, sched_retained_logic }] });
    expect(await lastTaskIn(file)).toBe(`2027-02-25 08:00 to ${finish}`);
  });

  it.each([
    ["rcal_Predecessor", "10 08:00 to 10 16:00"],
    ["RCAL_SUCCESSOR", "08 08:00 to 08 16:00"],
    ["rcal_ProjDefault", "10 08:00 to 10 16:00"],
    ["rcal_24Hour", "06 08:00 to 06 16:00"],
  ])("count a lag on %s", async (sched_calendar_on_relationship_lag, dates) => {
    const SCHEDOPTIONS = [{ proj_id: 1, sched_calendar_on_relationship_lag }];
    expect(await lastTaskIn(xerFile([WEEK, { clndr_id: 2 }], { TASKPRED: [link(1, 2, "FS", 16)], SCHEDOPTIONS }))).toBe(
      dates,
    );
  });

  it("wait for a planned start that lies after the data date", async () => {
    expect(await lastTaskIn(xerFile([{}], { PROJECT: [{ ...PROJECT, plan_start_date: "2027-03-08 08:00" }] }))).toBe(
      "08 08:00 to 08 16:00",
    );
  });
});
