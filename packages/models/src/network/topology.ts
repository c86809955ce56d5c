import { type Diagnostic, OgiveError, problem, refuse } from "../diagnostics";
import { quote } from "../prose";
import { didYouMean } from "../suggest";
import type { Network } from "./network";

/** A network's links as indexes into its events and activities. */
interface Links {
  /** Each activity's events. */
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  /** The activities that enter event e are `incoming[firstIncoming[e]]` up to `incoming[firstIncoming[e + 1]]`. */
  readonly incoming: Uint32Array;
  readonly firstIncoming: Uint32Array;
}

export interface Topology extends Links {
  /** Every event after its predecessors, and so that few at a time wait for their successors. */
  readonly order: Uint32Array;
}

type Graph = Pick<Network, "events" | "activities">;

/** Past this many, problems of one kind are only counted. */
const MOST_PROBLEMS = 50;
/** A suggestion is compared with every id, so few are made in a large network. */
const MOST_COMPARISONS = 1_000_000;
const LONGEST_CYCLE_SHOWN = 40;
/** An order that keeps no more events waiting than this is good enough. */
const NARROW = 256;

function endsOf({ events, activities }: Graph): Pick<Links, "from" | "to"> {
  const problems: Diagnostic[] = [];
  let count = 0;
  const indexes = new Map<string, number>();
  events.forEach(({ id }, index) => {
    const earlier = indexes.get(id);
    if (earlier === undefined) indexes.set(id, index);
    else if (count++ < MOST_PROBLEMS) {
      const message = `The id ${quote(id)} is already that of events[${earlier}].`;
      problems.push(problem("duplicate-id", message, { path: ["events", index, "id"] }));
    }
  });
  const indexOf = (id: string, activity: number, end: "from" | "to"): number => {
    const index = indexes.get(id);
    if (index === undefined && count++ < MOST_PROBLEMS) {
      const hint = (count - 1) * indexes.size < MOST_COMPARISONS ? didYouMean(id, indexes.keys()) : undefined;
      problems.push(
        problem("unknown-event", `Unknown event ${quote(id)}.`, { path: ["activities", activity, end], hint }),
      );
    }
    return index ?? 0;
  };
  const [from, to] = [new Uint32Array(activities.length), new Uint32Array(activities.length)];
  activities.forEach((activity, index) => {
    from[index] = indexOf(activity.from, index, "from");
    to[index] = indexOf(activity.to, index, "to");
  });
  if (count > MOST_PROBLEMS)
    problems.push(problem("more-problems", `${count - MOST_PROBLEMS} more ids are unknown or repeated.`));
  if (problems.length > 0) throw new OgiveError(problems);
  return { from, to };
}

function linksOf(graph: Graph): Links {
  const { from, to } = endsOf(graph);
  const firstIncoming = new Uint32Array(graph.events.length + 1);
  for (let activity = 0; activity < to.length; activity++) (firstIncoming[to[activity] as number] as number)++;
  for (let event = 1; event < firstIncoming.length; event++) {
    firstIncoming[event] = (firstIncoming[event] as number) + (firstIncoming[event - 1] as number);
  }
  const incoming = new Uint32Array(to.length);
  for (let activity = to.length - 1; activity >= 0; activity--) {
    incoming[--(firstIncoming[to[activity] as number] as number)] = activity;
  }
  return { from, to, incoming, firstIncoming };
}

function refuseCycle({ events }: Graph, backwards: Uint32Array, closingActivity: number): never {
  const ids = Array.from(backwards, (event) => events[event]?.id ?? "").reverse();
  const cut = ids.length - LONGEST_CYCLE_SHOWN;
  const shown = cut > 1 ? [...ids.slice(0, LONGEST_CYCLE_SHOWN), `(${cut} more)`] : ids;
  return refuse("cycle", `The activities form a cycle: ${[ids.at(-1), ...shown].join(" -> ")}.`, {
    path: ["activities", closingActivity],
    hint: "No event can wait for itself: remove or reverse one of them.",
  });
}

/** Takes the events as they are offered, each after the predecessors that it still lacks. */
function orderFrom(offered: Uint32Array, graph: Graph, { from, incoming, firstIncoming }: Links): Uint32Array {
  const [unseen, open, done] = [0, 1, 2];
  const states = new Uint8Array(offered.length);
  const [order, path, next] = [new Uint32Array(offered.length), new Uint32Array(offered.length), firstIncoming.slice()];
  let placed = 0;
  for (let offer = 0; offer < offered.length; offer++) {
    path[0] = offered[offer] as number;
    for (let depth = states[path[0]] === unseen ? 0 : -1; depth >= 0; ) {
      const event = path[depth] as number;
      states[event] = open;
      if (next[event] === firstIncoming[event + 1]) {
        states[event] = done;
        order[placed++] = event;
        depth--;
        continue;
      }
      const activity = incoming[(next[event] as number)++] as number;
      const predecessor = from[activity] as number;
      if (states[predecessor] === open)
        refuseCycle(graph, path.subarray(path.indexOf(predecessor), depth + 1), activity);
      if (states[predecessor] === unseen) path[++depth] = predecessor;
    }
  }
  return order;
}

/** How many activities leave each event. */
export function countOutgoing({ from, firstIncoming }: Links): Uint32Array {
  const counts = new Uint32Array(firstIncoming.length - 1);
  for (let activity = 0; activity < from.length; activity++) (counts[from[activity] as number] as number)++;
  return counts;
}

/** The most events that wait for a successor at once. The engines' memory follows it. */
function widthOf(order: Uint32Array, links: Links): number {
  const { from, incoming, firstIncoming } = links;
  const unread = countOutgoing(links);
  let [waiting, widest] = [0, 0];
  for (let place = 0; place < order.length; place++) {
    const event = order[place] as number;
    for (let at = firstIncoming[event] as number; at < (firstIncoming[event + 1] as number); at++) {
      if (--(unread[from[incoming[at] as number] as number] as number) === 0) waiting--;
    }
    if (unread[event] !== 0) widest = Math.max(widest, ++waiting);
  }
  return widest;
}

/** Throws for a repeated id, an unknown event or a cycle. */
export function topologyOf(graph: Graph): Topology {
  const links = linksOf(graph);
  const events = new Uint32Array(graph.events.length).map((_, event) => event);
  const asListed = orderFrom(events, graph, links);
  const width = widthOf(asListed, links);
  if (width <= NARROW) return { ...links, order: asListed };
  const earliest = new Float64Array(events.length).map((_, event) => graph.events[event]?.earliest ?? 0);
  events.sort((a, b) => (earliest[a] as number) - (earliest[b] as number) || a - b);
  const byTime = orderFrom(events, graph, links);
  return { ...links, order: widthOf(byTime, links) < width ? byTime : asListed };
}
