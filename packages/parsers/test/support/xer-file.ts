export type XerRow = Readonly<Record<string, string | number | undefined>>;

function tableOf(name: string, rows: readonly XerRow[]): string[] {
  const fields = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => ["%R", ...fields.map((field) => row[field] ?? "")].join("\t"));
  return rows.length > 0 ? [`%T\t${name}`, ["%F", ...fields].join("\t"), ...lines] : [];
}

/** `workDays` count from 1 for Sunday, and a period is written `s|08:00|f|16:00`. */
export function calendarData(workDays: number[], period: string, exceptions = ""): string {
  const days = [1, 2, 3, 4, 5, 6, 7].map(
    (day) => `\x7f\x7f  (0||${day}()(${workDays.includes(day) ? `(0||0(${period})())` : ""}))`,
  );
  return `(0||CalendarData()((0||DaysOfWeek()(${days.join("")}))(0||VIEW(ShowTotal|Y)())(0||Exceptions()(${exceptions}))))`;
}

const FIVE_DAYS = {
  clndr_id: 1,
  clndr_name: "Five days",
  clndr_data: calendarData([2, 3, 4, 5, 6], "s|08:00|f|16:00"),
};
export const SEVEN_DAYS = {
  clndr_id: 2,
  clndr_name: "Seven days",
  clndr_data: calendarData([1, 2, 3, 4, 5, 6, 7], "f|16:00|s|08:00"),
};
export const PROJECT = {
  proj_id: 1,
  proj_short_name: "MAIN",
  clndr_id: 1,
  plan_start_date: "2027-02-01 08:00",
  last_recalc_date: "2027-03-01 08:00",
};

export function link(from: number, to: number, type = "FS", lag = 0): XerRow {
  return { task_id: to, pred_task_id: from, pred_type: `PR_${type}`, lag_hr_cnt: lag };
}

/** A plan with its data date on Monday 1 March 2027. Activities are A1, A2, … and take a day, unless they say otherwise. */
export function xerFile(activities: XerRow[], more: Readonly<Record<string, readonly XerRow[]>> = {}): string {
  const usual = { proj_id: 1, clndr_id: 1, task_type: "TT_Task", remain_drtn_hr_cnt: 8 };
  const tables = {
    PROJECT: [PROJECT],
    CALENDAR: [FIVE_DAYS, SEVEN_DAYS],
    TASK: activities.map((row, index) => ({ task_id: index + 1, task_code: `A${index + 1}`, ...usual, ...row })),
    ...more,
  };
  return ["ERMHDR\t20.12", ...Object.entries(tables).flatMap(([name, rows]) => tableOf(name, rows)), "%E", ""].join(
    "\r\n",
  );
}
