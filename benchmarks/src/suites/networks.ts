import { fileURLToPath } from "node:url";
import { propagatePmfs } from "@ogive/analytic";
import { createNetworkSimulator, propagate } from "@ogive/core";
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

async function* monteCarlo(kind: string, delays: Record<string, Delay>): AsyncIterable<Figure> {
  const data = timetable(100, 50, delays);
  const network = parseNetwork(data);
  const peer = askPeer(data, SEEDS);
  const summarise = () => propagate(network, { iterations: ITERATIONS, seed: 1, ...ONE_THREAD });
  const { mean, stdDev } = await summarise();
  const simulator = createNetworkSimulator(network);
  const runMany = () => simulator.runMany(new Array(SEEDS).keys(), ONE_THREAD);
  const rows = await runMany();
  peer.means.forEach((theirs, event) => {
    const tolerance = 1e-6 + 6 * (stdDev[event] ?? 0) * Math.sqrt(2 / SEEDS);
    assertAgree(`Mean of event ${event}`, mean[event] ?? Number.NaN, theirs, tolerance);
    const ofRows = rows.reduce((sum, { realized }) => sum + (realized[event] ?? Number.NaN), 0) / SEEDS;
    assertAgree(`Mean of the rows of event ${event}`, ofRows, theirs, tolerance);
  });
  const theirs = peer.seconds / SEEDS;
  const summary = (await bestSeconds(5, summarise)) / ITERATIONS;
  yield ratio(`Summary run, 10,000 events, ${kind} delays, against run_many`, 10, summary, theirs, "an iteration");
  yield ratio(`runMany with full rows, ${kind} delays`, 3, (await bestSeconds(3, runMany)) / SEEDS, theirs, "a seed");
}

async function analytic(): Promise<Figure> {
  const data = timetable(20, 50, TABLED_DELAYS, 1800);
  const network = parseNetwork(data);
  const peer = askPeer(data, "analytic");
  const run = () => propagatePmfs(network, { lowerBound: false });
  for (const [event, { pmf }] of run().entries()) {
    assertAgree(`Mean of event ${event}`, pmf.mean(), peer.means[event] ?? Number.NaN, 1e-6);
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
