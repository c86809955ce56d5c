export type { CalibrationCheck, CalibrationReport } from "../report/calibration";
export type { DurationSamples, DurationSummary } from "../report/duration-summary";
export type { DurationModel, LearnedModel } from "./learned-model";
export { parseLearnedModel } from "./schema";
export type { PastTask, TaskData, WorkHistory } from "./work-history";
