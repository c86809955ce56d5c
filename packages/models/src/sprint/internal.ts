export { isUnfinished, sprintItems, storyPointsOf } from "./items";
export { historyProblems, sprintProblems } from "./rules";
export { pastSprintSchema } from "./schema";
