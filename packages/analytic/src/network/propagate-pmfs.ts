import type { Network } from "@ogive/models";
import { type BoundedPmf, boundedPmfOf, type DiscretePmf, pmfOf } from "../pmf/discrete-pmf";
import { type PmfOptions, walk } from "./walk";

/** An event's time, given that nothing was removed before it. Its mass, `underflow` and `overflow` add up to 1. */
export interface EventPmf extends BoundedPmf {
  /** The earliest that the true distribution can be. Present when both rules are `truncate`. */
  readonly lowerBound?: DiscretePmf;
}

/** The distribution of every event's time, in the network's order. */
export function propagatePmfs(network: Network, options: PmfOptions = {}): EventPmf[] {
  const { step } = network.network;
  const results = new Array<EventPmf>(network.events.length);
  for (const visit of walk(network, options, true)) {
    const lowerBound = visit.early && pmfOf(visit.early, step);
    results[visit.event] = { ...boundedPmfOf(visit, network.network, step), lowerBound };
  }
  return results;
}
