import { type CivilDate, dateOfDay } from "./civil-time";

/** The date on the user's own calendar. It only ever stands in for a date that was not given. */
export function today(): CivilDate {
  const now = new Date();
  return dateOfDay(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / 86_400_000);
}
