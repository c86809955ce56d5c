export { analyzeDuration, durationsInUnit } from "./statistics";
