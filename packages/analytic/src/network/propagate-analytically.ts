import type { AnalyticSummary, Network, NetworkEvent, SummaryOptions, WarningHandler } from "@ogive/models";
import { resolveSummaryOptions, warning } from "@ogive/models/internal";
import { valueAt } from "../pmf/discrete-pmf";
import { massBetween, massOf, momentsOfMasses, pointAtMost, quantilesOf } from "../pmf/masses";
import { hasLowerBound, type PmfOptions, type Visit, walk } from "./walk";

export interface AnalyticPropagationOptions extends PmfOptions, SummaryOptions {
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called about ten times a second with the share done, 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const PAUSE_INTERVAL_MS = 100;
/** A chance of being cut off at `latest` that is worth a warning. */
const NOTICEABLE = 0.001;

function emptySummary(network: Network, options: AnalyticPropagationOptions): AnalyticSummary {
  const { levels, thresholds } = resolveSummaryOptions(network, options);
  const column = (): Float64Array => new Float64Array(network.events.length);
  return {
    engine: "analytic",
    network,
    levels,
    thresholds,
    mean: column(),
    stdDev: column(),
    meanDelay: column(),
    percentiles: levels.map(column),
    punctuality: thresholds.map(column),
    pastLatest: column(),
    meanLowerBound: hasLowerBound(network, options) ? column() : undefined,
    massBelow: column(),
    massAbove: column(),
  };
}

function record(summary: AnalyticSummary, { event, masses, early, below, above }: Visit): void {
  const { step, max_delay: maxDelay = Infinity } = summary.network.network;
  const { earliest, actual = earliest, latest = Infinity } = summary.network.events[event] as NetworkEvent;
  const { mean, stdDev } = momentsOfMasses(masses);
  summary.mean[event] = valueAt(mean, step);
  summary.stdDev[event] = stdDev * step;
  summary.meanDelay[event] = valueAt(mean, step) - actual;
  const points = quantilesOf(
    masses,
    summary.levels.map((level) => level / 100),
  );
  summary.percentiles.forEach((column, index) => {
    column[event] = valueAt(points[index] as number, step);
  });
  const mass = massOf(masses);
  summary.punctuality.forEach((column, index) => {
    const lastPunctual = pointAtMost((actual + (summary.thresholds[index] as number)) / step);
    column[event] = massBetween(masses, masses.first, lastPunctual) / mass;
  });
  summary.massBelow[event] = Math.min(1, below);
  summary.massAbove[event] = Math.min(1, above);
  summary.pastLatest[event] = latest < earliest + maxDelay ? Math.min(1, above) : 0;
  if (summary.meanLowerBound && early) {
    summary.meanLowerBound[event] = valueAt(Math.min(mean, momentsOfMasses(early).mean), step);
  }
}

function warnOfLatest({ pastLatest }: AnalyticSummary, onWarning: WarningHandler): void {
  const count = pastLatest.reduce((sum, chance) => sum + Number(chance > NOTICEABLE), 0);
  if (count === 0) return;
  const message = `The analytic engine lets no event pass its latest time, which holds ${count} of them back.`;
  onWarning(
    warning("bounded-by-latest", message, { hint: "Monte Carlo lets them pass, and so can give later times." }),
  );
}

/** Every event's statistics, without sampling. It keeps a distribution only until its successors have read it. */
export async function propagateAnalytically(
  network: Network,
  options: AnalyticPropagationOptions = {},
): Promise<AnalyticSummary> {
  const { signal, onProgress, onWarning } = options;
  signal?.throwIfAborted();
  const summary = emptySummary(network, options);
  let [done, lastPause] = [0, Date.now()];
  for (const visit of walk(network, options)) {
    record(summary, visit);
    done++;
    if (Date.now() - lastPause < PAUSE_INTERVAL_MS) continue;
    onProgress?.(done / network.events.length);
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    lastPause = Date.now();
  }
  onProgress?.(1);
  if (onWarning) warnOfLatest(summary, onWarning);
  return summary;
}
