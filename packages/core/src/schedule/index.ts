export { criticalPathDates, schedule } from "./schedule";
export type * from "./types";
