import type {
  Activity,
  AnalyticSummary,
  MonteCarloSummary,
  NetworkEvent,
  NetworkSummary,
  PropagationCause,
  PropagationEvent,
} from "@ogive/models";

const MOST_CAUSES = 3;

/** One value of each column, under its level or threshold. */
export function keyed(keys: readonly number[], valueAt: (column: number) => number): Record<string, number> {
  return Object.fromEntries(keys.map((key, column) => [key, valueAt(column)]));
}

/** The names of those of these events that have one. */
export function namesOf({ network }: NetworkSummary, ids: Iterable<string>): Map<string, string> {
  const [wanted, names] = [new Set(ids), new Map<string, string>()];
  for (const { id, name } of network.events) if (name !== undefined && wanted.has(id)) names.set(id, name);
  return names;
}

/** The most frequent causes of each wanted event. */
function causesOf(summary: MonteCarloSummary, wanted?: ReadonlySet<string>): Map<string, PropagationCause[]> {
  const { network, causeShare } = summary;
  const entering = wanted ? network.activities.filter(({ to }) => wanted.has(to)) : network.activities;
  const names = namesOf(
    summary,
    entering.map(({ from }) => from),
  );
  const causes = new Map<string, PropagationCause[]>();
  causeShare.forEach((share, index) => {
    const { from, to, type } = network.activities[index] as Activity;
    if (share === 0 || (wanted && !wanted.has(to))) return;
    const ranked = [...(causes.get(to) ?? []), { event: from, name: names.get(from), type, share }].sort(
      (a, b) => b.share - a.share,
    );
    causes.set(to, ranked.slice(0, MOST_CAUSES));
  });
  return causes;
}

function analyticFigures(summary: AnalyticSummary, event: number): Partial<PropagationEvent> {
  const { underflow, overflow } = summary.network.network;
  return {
    mean_lower_bound: summary.meanLowerBound?.[event],
    mass_below: summary.massBelow[event],
    mass_above: summary.massAbove[event],
    underflow: underflow === "remove" ? summary.massBelow[event] : 0,
    overflow: overflow === "remove" ? summary.massAbove[event] : 0,
  };
}

/** The figures of the events at these indexes, or of all, each with its id. */
export function* eventReports(
  summary: NetworkSummary,
  indexes?: readonly number[],
): Generator<[string, PropagationEvent]> {
  const { events } = summary.network;
  const wanted = indexes && new Set(indexes.map((event) => (events[event] as NetworkEvent).id));
  const causes = summary.engine === "monte-carlo" ? causesOf(summary, wanted) : undefined;
  for (const event of indexes ?? events.keys()) {
    const { id, name, earliest, actual, latest } = events[event] as NetworkEvent;
    const report: PropagationEvent = {
      name,
      scheduled: actual ?? earliest,
      mean: summary.mean[event] as number,
      std_dev: summary.stdDev[event] as number,
      percentiles: keyed(summary.levels, (column) => summary.percentiles[column]?.[event] as number),
      mean_delay: summary.meanDelay[event] as number,
      punctuality: keyed(summary.thresholds, (column) => summary.punctuality[column]?.[event] as number),
      past_latest_probability: latest === undefined ? undefined : summary.pastLatest[event],
      causes: causes && (causes.get(id) ?? []),
    };
    yield [id, summary.engine === "analytic" ? { ...report, ...analyticFigures(summary, event) } : report];
  }
}
