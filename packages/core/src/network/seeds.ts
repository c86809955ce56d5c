import { refuse } from "@ogive/models/internal";

export function checkSeed(seed: number): number {
  if (Number.isSafeInteger(seed) && seed >= 0) return seed;
  return refuse("bad-option", `A seed is a whole number of at least 0, and ${seed} is not.`);
}
