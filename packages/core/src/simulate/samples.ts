import { once, percentileOfSorted, refuse } from "@ogive/models/internal";
import type { Samples } from "../results";
import { momentsOf, sortedCopy } from "./kernel";

/** The normal score of a two-sided 95% interval. */
export const SCORE_95 = 1.959964;

function checkLevel(level: number): void {
  if (!(level >= 0 && level <= 100)) refuse("bad-option", `A percentile lies between 0 and 100, but is ${level}.`);
}

export function samplesOf(values: Float64Array): Samples {
  const sorted = once(() => sortedCopy(values));
  const percentile = (level: number): number => {
    checkLevel(level);
    return percentileOfSorted(sorted(), level);
  };
  // The rank of a percentile is binomial. Its 95% interval, read off the sample, needs no density estimate.
  const standardError = (level: number): number => {
    const rankError = Math.sqrt((level * (100 - level)) / values.length);
    const [low, high] = [Math.max(0, level - SCORE_95 * rankError), Math.min(100, level + SCORE_95 * rankError)];
    return high > low ? ((percentile(high) - percentile(low)) * rankError) / (high - low) : 0;
  };
  return { values, sorted, moments: once(() => momentsOf(sorted())), percentile, standardError };
}
