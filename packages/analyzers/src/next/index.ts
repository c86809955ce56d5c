export type { NextOptions, NextTrial, WeightedTask } from "./options";
export { recommendNext } from "./recommend";
