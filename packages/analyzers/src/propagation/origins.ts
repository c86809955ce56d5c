import type { Activity, MonteCarloSummary, PropagationReport } from "@ogive/models";
import { largest } from "./ranking";

const MOST_ORIGINS = 20;

/** The names of those of these events that have one. */
function namesOf({ network }: MonteCarloSummary, ids: Iterable<string>): Map<string, string> {
  const [wanted, names] = [new Set(ids), new Map<string, string>()];
  for (const { id, name } of network.events) if (name !== undefined && wanted.has(id)) names.set(id, name);
  return names;
}

export function originsOf(summary: MonteCarloSummary): Pick<PropagationReport, "origins" | "origin_types"> {
  const { network, ownDelay, knockOnDelay } = summary;
  const total = knockOnDelay.reduce((sum, delay) => sum + delay, 0);
  const byType = new Map<string, number>();
  knockOnDelay.forEach((delay, index) => {
    const type = network.activities[index]?.type;
    if (type !== undefined && delay > 0) byType.set(type, (byType.get(type) ?? 0) + delay);
  });
  const top = largest(knockOnDelay, MOST_ORIGINS).map((index) => ({
    index,
    ...(network.activities[index] as Activity),
  }));
  const names = namesOf(
    summary,
    top.flatMap(({ from, to }) => [from, to]),
  );
  const origins = top.map(({ index, from, to, type }) => ({
    from,
    to,
    from_name: names.get(from),
    to_name: names.get(to),
    type,
    own_delay: ownDelay[index] as number,
    knock_on_delay: knockOnDelay[index] as number,
    share: (knockOnDelay[index] as number) / total,
  }));
  return { origins, origin_types: Object.fromEntries([...byType].map(([type, delay]) => [type, delay / total])) };
}
