import type { Estimate } from "../project/estimate";
import type { Lag } from "../project/task";
import type { EffortUnit } from "../units";

/** `6h`, `1 day` or `2-4 weeks`. */
function withUnit(amount: string, unit: EffortUnit = "hours", elapsed = false): string {
  const isSingle = !/\d[-/]/.test(amount);
  if (unit === "hours" && isSingle && !elapsed) return `${amount}h`;
  return `${amount} ${elapsed ? "elapsed " : ""}${/^-?1$/.test(amount) ? unit.slice(0, -1) : unit}`;
}

/** `6`, `2-4` or `3/5/10`, if that says all but the unit. */
export function rangeText({ distribution, low, expected, high, unit: _, ...others }: Estimate): string | undefined {
  if (low === undefined || high === undefined || Object.keys(others).length > 0) return undefined;
  if (expected === undefined) return distribution === "uniform" ? `${low}-${high}` : undefined;
  if (distribution !== undefined) return undefined;
  return low === high ? String(low) : `${low}/${expected}/${high}`;
}

/** The short form that reads back as this very estimate, if there is one. */
export function estimateText(estimate: Estimate): string | undefined {
  const { t_shirt_size: size, story_points: points } = estimate;
  if (Object.keys(estimate).length === 1) {
    if (points !== undefined) return `${points} ${points === 1 ? "point" : "points"}`;
    // A category such as "2nd" or "a/b" would be taken for numbers.
    if (size !== undefined) return /^[\p{L}][\p{L}\d_. -]{0,80}$/u.test(size) ? size : undefined;
  }
  const range = rangeText(estimate);
  return range && withUnit(range, estimate.unit);
}

/** `2 days`, `-4h`, `50%` or `3 elapsed days`. */
export function lagText({ value, unit, elapsed }: Lag): string {
  return unit === "percent" ? `${value}%${elapsed ? " elapsed" : ""}` : withUnit(String(value), unit, elapsed);
}
