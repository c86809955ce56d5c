const ABSENT = Number.POSITIVE_INFINITY;

/**
 * The items that may be pulled. It is a tree of smallest sizes over the pull order, so that finding the first item that
 * fits takes log n steps, however many larger ones wait ahead of it.
 */
export class ReadyItems {
  readonly #leaves: number;
  readonly #smallest: Float64Array;

  constructor(count: number) {
    this.#leaves = 2 ** Math.ceil(Math.log2(Math.max(1, count)));
    this.#smallest = new Float64Array(2 * this.#leaves).fill(ABSENT);
  }

  add(item: number, size: number): void {
    const smallest = this.#smallest;
    for (let node = this.#leaves + item; node > 0 && (smallest[node] as number) > size; node >>= 1) {
      smallest[node] = size;
    }
  }

  /** Removes and gives the first item of at most this size, or -1. */
  pull(limit: number): number {
    const smallest = this.#smallest;
    if (!((smallest[1] as number) <= limit)) return -1;
    let leaf = 1;
    while (leaf < this.#leaves) leaf = 2 * leaf + ((smallest[2 * leaf] as number) <= limit ? 0 : 1);
    smallest[leaf] = ABSENT;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      const least = Math.min(smallest[2 * node] as number, smallest[2 * node + 1] as number);
      if (smallest[node] === least) break;
      smallest[node] = least;
    }
    return leaf - this.#leaves;
  }
}
