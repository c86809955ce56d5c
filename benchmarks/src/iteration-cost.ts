import { analyze } from "@ogive/analyzers";
import { type SimulateOptions, type SimulationResults, simulate } from "@ogive/core";
import type { Project } from "@ogive/models";
import { bestSeconds } from "./measure";
import { assertAgree } from "./suite";

/** What a peer's script prints. */
export interface PeerTiming {
  readonly secondsEach: number;
  readonly mean: number;
  readonly standardError: number;
}

export interface Timing {
  readonly secondsEach: number;
  readonly results: SimulationResults;
}

/** Past this many iterations, the figures that need a sort take no more time. */
const BASE_ITERATIONS = 70_000;

/** What a further iteration costs, from the simulation through to the report. */
export async function furtherIteration(project: Project, more: number, options: SimulateOptions): Promise<Timing> {
  let results = await simulate(project, { ...options, iterations: 1, seed: 1 });
  const seconds = (iterations: number): Promise<number> =>
    bestSeconds(3, async () => {
      results = await simulate(project, { ...options, iterations, seed: 1 });
      if (options.detail === "totals") results.percentile(80);
      else analyze(results);
    });
  const base = await seconds(BASE_ITERATIONS);
  return { secondsEach: ((await seconds(BASE_ITERATIONS + more)) - base) / more, results };
}

export function assertSameMean(what: string, ours: Float64Array, peer: PeerTiming): void {
  assertAgree(what, ours.reduce((sum, value) => sum + value) / ours.length, peer.mean, 5 * peer.standardError);
}

export function microseconds({ secondsEach }: { secondsEach: number }): string {
  return `${Number((secondsEach * 1e6).toPrecision(3))} µs`;
}
