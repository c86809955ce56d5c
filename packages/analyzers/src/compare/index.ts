export { type CompareOptions, comparePlans } from "./compare";
