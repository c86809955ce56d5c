export interface Random {
  between(low: number, high: number): number;
  /** Both ends included. */
  integer(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** A seeded linear congruential source, good enough to shape a workload. */
export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  const between = (low: number, high: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + (state / 2 ** 32) * (high - low);
  };
  const integer = (low: number, high: number): number => Math.floor(between(low, high + 1));
  return { between, integer, pick: <Item>(items: readonly Item[]) => items[integer(0, items.length - 1)] as Item };
}
