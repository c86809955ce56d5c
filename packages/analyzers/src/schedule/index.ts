export { angonokaSchedule, angonokaTimeEstimation } from "./angonoka";
export { analyzeSchedule } from "./report";
