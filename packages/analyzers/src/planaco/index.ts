export { durationsInUnit, summarizeDuration } from "./statistics";
