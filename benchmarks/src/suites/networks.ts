import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { propagatePmfs } from "@ogive/analytic";
import { createNetworkSimulator, propagate, type Realization } from "@ogive/core";
import { type Delay, parseNetwork } from "@ogive/models";
import { bestSeconds, measureProcess, scratchFile } from "../measure";
import { runPeer } from "../peers";
import { assertAgree, type Figure, type Suite } from "../suite";
import { EXPONENTIAL_DELAYS, GAMMA_DELAYS, TABLED_DELAYS, timetable } from "../workloads/timetable";

interface PeerRun {
  readonly seconds: number;
  readonly means: readonly number[];
}

/** The peer keeps every row, and is no faster for a seed when it has more of them. */
const SEEDS = 2000;
const ITERATIONS = 10_000;
const ONE_THREAD = { threads: 1 };

function askPeer(data: object, task: number | "analytic"): PeerRun {
  return runPeer("mc-dagprop", "dagprop_peer.py", [scratchFile("network.json", JSON.stringify(data)), task]);
}

function ratio(name: string, atLeast: number, ours: number, theirs: number, each: string): Figure {
  const detail = `${(ours * 1e6).toFixed(1)} µs ${each}; mc-dagprop ${(theirs * 1e6).toFixed(1)} µs`;
  return { name, value: theirs / ours, unit: "times", atLeast, detail };
}

function meansOf(rows: readonly Realization[]): Float64Array {
  const means = new Float64Array(rows[0]?.realized.length ?? 0);
  return means.map((_, event) => rows.reduce((sum, { realized }) => sum + (realized[event] ?? 0), 0) / rows.length);
}

/** Like the peer's script, this frees the last run's rows before it times the next. */
async function bestOnFreedMemory(runs: number, work: () => unknown): Promise<number> {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < runs; run++) {
    collectGarbage();
    await setTimeout(50);
    best = Math.min(best, await bestSeconds(1, work));
  }
  return best;
}

async function* monteCarlo(kind: string, delays: Record<string, Delay>): AsyncIterable<Figure> {
  const data = timetable(100, 50, delays);
  const network = parseNetwork(data);
  const peer = askPeer(data, SEEDS);
  const summarise = () => propagate(network, { iterations: ITERATIONS, seed: 1, ...ONE_THREAD });
  const { mean, stdDev } = await summarise();
  const simulator = createNetworkSimulator(network);
  const runMany = () => simulator.runMany(new Array(SEEDS).keys(), ONE_THREAD);
  const rowMeans = meansOf(await runMany());
  peer.means.forEach((theirs, event) => {
    // An event that is late once in a thousand runs has no deviation to go by, so a quarter of a second is added.
    const tolerance = 0.25 + 6 * (stdDev[event] ?? 0) * Math.sqrt(2 / SEEDS);
    assertAgree(`Mean of event ${event}`, mean[event] ?? Number.NaN, theirs, tolerance);
    assertAgree(`Mean of the rows of event ${event}`, rowMeans[event] ?? Number.NaN, theirs, tolerance);
  });
  const theirs = peer.seconds / SEEDS;
  const summary = (await bestSeconds(5, summarise)) / ITERATIONS;
  yield ratio(`Summary run, 10,000 events, ${kind} delays, against run_many`, 10, summary, theirs, "an iteration");
  yield ratio(
    `runMany with full rows, ${kind} delays`,
    3,
    (await bestOnFreedMemory(5, runMany)) / SEEDS,
    theirs,
    "a seed",
  );
}

async function analytic(): Promise<Figure> {
  const data = timetable(20, 50, TABLED_DELAYS, 1800);
  const network = parseNetwork(data);
  const peer = askPeer(data, "analytic");
  const run = () => propagatePmfs(network, { lowerBound: false });
  // Ogive drops tails of 1e-15, which hundreds of merges in a row enlarge to some 1e-5 of a step.
  for (const [event, { pmf }] of run().entries()) {
    assertAgree(`Mean of event ${event}`, pmf.mean(), peer.means[event] ?? Number.NaN, 0.001);
  }
  const count = network.activities.length;
  const name = "Analytic, one bound, 300-point PMFs, 1,800-step window";
  return ratio(name, 5, (await bestSeconds(5, run)) / count, peer.seconds / count, "an activity");
}

function millionEvents(): Figure {
  const script = fileURLToPath(new URL("../workloads/million-events.ts", import.meta.url));
  const { seconds, megabytes, output } = measureProcess([...process.execArgv, script]);
  const { events, examined } = JSON.parse(output);
  assertAgree("Events summarised", events, 1_000_000, 0);
  const detail = `${seconds.toFixed(1)} s on all cores; percentiles from ${examined.percentiles} iterations`;
  return {
    name: "Peak memory, 1,000,000 events, 10,000 iterations",
    value: megabytes,
    unit: "MB",
    atMost: 2000,
    detail,
  };
}

export const suite: Suite = async function* () {
  yield* monteCarlo("exponential", EXPONENTIAL_DELAYS);
  yield* monteCarlo("gamma", GAMMA_DELAYS);
  yield await analytic();
  yield millionEvents();
};
