export { angonokaSchedule, angonokaTimeEstimation } from "./angonoka";
export { buildScheduleReport } from "./report";
