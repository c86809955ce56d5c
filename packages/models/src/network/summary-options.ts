import { refuse } from "../diagnostics";
import type { Network, NetworkUnit } from "./network";
import type { SummaryOptions } from "./summary";

const DEFAULT_LEVELS = [50, 80, 90, 95];

const DEFAULT_THRESHOLDS: Readonly<Record<NetworkUnit, readonly number[]>> = {
  milliseconds: [10, 100, 1000],
  seconds: [60, 180, 300],
  minutes: [1, 3, 5],
  hours: [1, 3, 5],
  days: [1, 3, 5],
  weeks: [1, 3, 5],
};

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function resolveSummaryOptions({ network }: Network, options: SummaryOptions): Required<SummaryOptions> {
  const { levels = DEFAULT_LEVELS, thresholds = DEFAULT_THRESHOLDS[network.unit] } = options;
  const badLevel = levels.find((level) => !(level >= 0 && level <= 100));
  if (badLevel !== undefined) refuse("bad-option", `A percentile lies between 0 and 100, and ${badLevel} does not.`);
  if (!thresholds.every(Number.isFinite)) refuse("bad-option", "A threshold of punctuality must be a finite number.");
  return { levels: ascending(levels), thresholds: ascending(thresholds) };
}
