import type { BoundRule } from "@ogive/models";
import { lastOf, type Masses, massBetween } from "./masses";

export interface BoundRules {
  readonly underflow: BoundRule;
  readonly overflow: BoundRule;
}

export interface Bounded {
  readonly masses: Masses;
  /** What lay before and after the bounds. */
  readonly below: number;
  readonly above: number;
  /** Whether there was probability to redistribute and none inside to take it. It then went onto the bound. */
  readonly stranded: boolean;
}

/** Less probability than this is rounding error, whose shape means nothing. */
export const NO_MASS = 1e-12;

/** Confines a distribution to the points `low` to `high`. */
export function bounded(masses: Masses, low: number, high: number, { underflow, overflow }: BoundRules): Bounded {
  const [first, last] = [masses.first, lastOf(masses)];
  if (low <= first && last <= high) return { masses, below: 0, above: 0, stranded: false };
  const below = massBetween(masses, first, low - 1);
  const above = massBetween(masses, high + 1, last);
  const clamp = (point: number): number => Math.min(high, Math.max(low, point));
  const probabilities = new Float64Array(clamp(last) - clamp(first) + 1);
  if (first <= high && last >= low)
    probabilities.set(masses.probabilities.subarray(clamp(first) - first, clamp(last) - first + 1));
  const kept = { first: clamp(first), probabilities };

  const share = (rule: BoundRule): number => (underflow === rule ? below : 0) + (overflow === rule ? above : 0);
  const inside = share("redistribute") > 0 ? massBetween(kept, low, high) + share("truncate") : 1;
  const stranded = inside < NO_MASS;
  const pileUp = (rule: BoundRule, at: number, mass: number): void => {
    const piles = rule === "truncate" || (rule === "redistribute" && stranded);
    if (piles) probabilities[at] = (probabilities[at] as number) + mass;
  };
  pileUp(underflow, 0, below);
  pileUp(overflow, probabilities.length - 1, above);
  if (!stranded && share("redistribute") > 0) {
    const growth = 1 + share("redistribute") / inside;
    for (let at = 0; at < probabilities.length; at++) probabilities[at] = (probabilities[at] as number) * growth;
  }
  return { masses: kept, below, above, stranded };
}
