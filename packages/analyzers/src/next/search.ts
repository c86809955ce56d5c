import type { NextReport, NextSet, Task } from "@ogive/models";
import type { Measured } from "./score";

/** Past this many sets, even asking the constraints about each takes too long. */
const MOST_SETS_LISTED = 200_000;

type TaskSet = readonly Task[];

export interface Search {
  /** In every set. */
  readonly base: TaskSet;
  /** What may be added to it. */
  readonly pool: TaskSet;
  readonly min: number;
  readonly max: number;
  readonly maxSets: number;
  isAllowed(set: TaskSet): boolean;
  /** `runs` is how many sets the whole search is expected to measure. */
  measure(set: TaskSet, runs: number): Promise<Measured>;
  choose(sets: readonly Measured[]): NextSet;
}

export interface Found {
  readonly method: NextReport["search"]["method"];
  readonly sets: readonly Measured[];
}

function* extensions(set: TaskSet, pool: TaskSet, size: number, from = 0): Generator<TaskSet> {
  if (set.length === size) return yield set;
  for (let index = from; index <= pool.length - (size - set.length); index++)
    yield* extensions([...set, pool[index] as Task], pool, size, index + 1);
}

/** Every allowed set, unless there are too many. */
function listSets({ base, pool, min, max, maxSets, isAllowed }: Search): TaskSet[] | undefined {
  // With one place to fill, a greedy search would try them all as well.
  const most = max - base.length <= 1 ? Number.POSITIVE_INFINITY : maxSets;
  const sets: TaskSet[] = [];
  let listed = 0;
  for (let size = min; size <= max; size++) {
    for (const set of extensions(base, pool, size)) {
      if (isAllowed(set)) sets.push(set);
      if (sets.length > most || ++listed > Math.max(most, MOST_SETS_LISTED)) return undefined;
    }
  }
  return sets;
}

async function measureAll(search: Search, sets: readonly TaskSet[], runs: number): Promise<Measured[]> {
  const measured: Measured[] = [];
  for (const set of sets) measured.push(await search.measure(set, runs));
  return measured;
}

/** Grows the best set by one task at a time. It passes through sets that are not allowed only when none is. */
async function searchGreedily(search: Search): Promise<Measured[]> {
  const { base, pool, min, max, isAllowed } = search;
  const steps = max - base.length;
  const runs = steps * pool.length - (steps * (steps - 1)) / 2;
  const found = base.length >= min && isAllowed(base) ? await measureAll(search, [base], runs) : [];
  for (let best = base; best.length < max; ) {
    const grown = pool.filter((task) => !best.includes(task)).map((task) => [...best, task]);
    const allowed = grown.filter(isAllowed);
    const size = best.length + 1;
    if (allowed.length === 0 && (size === max || found.length > 0)) break;
    const measured = await measureAll(search, allowed.length > 0 ? allowed : grown, runs);
    if (allowed.length > 0 && size >= min) for (const set of measured) found.push(set);
    const chosen = new Set(search.choose(measured).tasks);
    best = [...base, ...pool].filter(({ id }) => chosen.has(id));
  }
  return found;
}

export async function searchSets(search: Search): Promise<Found> {
  const sets = listSets(search);
  if (sets) return { method: "exhaustive", sets: await measureAll(search, sets, sets.length) };
  return { method: "greedy", sets: await searchGreedily(search) };
}
