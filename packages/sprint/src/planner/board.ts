import type { Backlog } from "./backlog";
import { ReadyItems } from "./ready-items";
import type { Spillover } from "./spillover";

/** Far above rounding error, so that thirds which add up to an item's size make room for it. */
export const TOLERANCE = 1e-9;

/** The backlog during one iteration. */
export class Board {
  readonly #backlog: Backlog;
  readonly #spillover: Spillover;
  readonly #ready: ReadyItems;
  readonly #waits: Int32Array;
  readonly #shareLeft: Float64Array;
  /** Nodes that are done, and whose successors have not heard of it yet. */
  readonly #finished: Int32Array;
  readonly #spilled: Int32Array;
  #finishedCount = 0;
  #spilledCount = 0;
  #nextHold = 0;

  /** Nodes not done. */
  open = 0;
  pulls = 0;
  spills = 0;
  /** The sizes of the finished items, as they stood when last pulled. */
  delivered = 0;
  /** Their whole sizes. */
  done = 0;
  /** What the latest sprint's spills left for the next. */
  carriedOver = 0;

  constructor(backlog: Backlog, spillover: Spillover) {
    this.#backlog = backlog;
    this.#spillover = spillover;
    this.#ready = new ReadyItems(backlog.items.length);
    this.#waits = new Int32Array(backlog.waits.length);
    this.#shareLeft = new Float64Array(backlog.items.length);
    this.#finished = new Int32Array(backlog.waits.length);
    this.#spilled = new Int32Array(backlog.items.length);
  }

  /** Begins an iteration. The one before has pulled every item, so none is still ready. */
  reset(): void {
    const { waits } = this.#backlog;
    this.#waits.set(waits);
    this.#shareLeft.fill(1);
    this.open = waits.length;
    this.pulls = this.spills = this.delivered = this.done = this.#nextHold = 0;
    for (let node = 0; node < waits.length; node++) if (waits[node] === 0) this.#release(node);
    this.#passOn();
  }

  /** Pulls items for as long as any fits, and gives the capacity that is left. */
  work(capacity: number): number {
    const { sizes, points, spillOverrides } = this.#backlog;
    let left = capacity;
    this.carriedOver = 0;
    for (let item = this.#ready.pull(left + TOLERANCE); item >= 0; item = this.#ready.pull(left + TOLERANCE)) {
      const share = this.#shareLeft[item] as number;
      const size = share * (sizes[item] as number);
      this.pulls++;
      if (this.#spillover.spills(share * (points[item] as number), spillOverrides[item] as number)) {
        const consumed = this.#spillover.consumedShare();
        left -= size * consumed;
        this.#shareLeft[item] = share * (1 - consumed);
        this.carriedOver += size * (1 - consumed);
        this.#spilled[this.#spilledCount++] = item;
        this.spills++;
      } else {
        left -= size;
        this.delivered += size;
        this.done += sizes[item] as number;
        this.#finished[this.#finishedCount++] = item;
      }
    }
    return Math.max(0, left);
  }

  /** Makes ready what spilled, and what waited for this sprint's work or for its end. */
  close(sprint: number): void {
    const { holds } = this.#backlog;
    while (this.#spilledCount > 0) this.#release(this.#spilled[--this.#spilledCount] as number);
    for (let hold = holds[this.#nextHold]; hold && hold.throughSprint <= sprint; hold = holds[++this.#nextHold]) {
      this.#satisfy(hold.node);
    }
    this.#passOn();
  }

  /** The first ready item and whether it has spilled, to explain an iteration that does not end. */
  stuckItem(): { item: number; spilled: boolean } | undefined {
    const item = this.#ready.pull(Number.MAX_VALUE);
    return item < 0 ? undefined : { item, spilled: (this.#shareLeft[item] as number) < 1 };
  }

  #passOn(): void {
    const { firstSuccessor, successors } = this.#backlog;
    while (this.#finishedCount > 0) {
      const node = this.#finished[--this.#finishedCount] as number;
      this.open--;
      for (let link = firstSuccessor[node] as number; link < (firstSuccessor[node + 1] as number); link++) {
        this.#satisfy(successors[link] as number);
      }
    }
  }

  #satisfy(node: number): void {
    const waits = (this.#waits[node] as number) - 1;
    this.#waits[node] = waits;
    if (waits === 0) this.#release(node);
  }

  #release(node: number): void {
    const { sizes } = this.#backlog;
    if (node < sizes.length) this.#ready.add(node, (sizes[node] as number) * (this.#shareLeft[node] as number));
    else this.#finished[this.#finishedCount++] = node;
  }
}
