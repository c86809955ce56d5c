import { statSync } from "node:fs";
import { loadProject } from "@ogive/parsers";
import { CLI, measureProcess, scratchFile } from "../measure";
import { assertAgree, type Suite } from "../suite";
import { type Activity, activities, asCsv, asMsProject, asText, asXer, asXlsx } from "../workloads/exports";

type Writer = (plan: readonly Activity[]) => string | Uint8Array;

const FORMATS: readonly (readonly [name: string, extension: string, write: Writer])[] = [
  ["Microsoft Project XML", "xml", asMsProject],
  ["P6 XER", "xer", asXer],
  ["CSV sheet", "csv", asCsv],
  ["XLSX sheet", "xlsx", asXlsx],
  ["Plain text", "txt", asText],
];

/** Ten times the activities may cost a little over ten times as much. */
const MOST_GROWTH = 12;
/** A reading this long varies too little to be worth repeating. */
const STEADY_SECONDS = 3;

interface Cost {
  readonly seconds: number;
  /** The peak of a whole `ogive validate`. */
  readonly megabytes: number;
  readonly fileMegabytes: number;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The least of up to three readings. Processor time includes the collector's threads, and not the waits of a busy machine. */
async function processorSeconds(path: string): Promise<number> {
  let least = Number.POSITIVE_INFINITY;
  for (let run = 0; run < 3; run++) {
    const before = process.cpuUsage();
    await loadProject(path);
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1e6);
    if (least > STEADY_SECONDS) break;
  }
  return least;
}

async function costOfReading(count: number, extension: string, write: Writer): Promise<Cost> {
  const plan = activities(count);
  const path = scratchFile(`plan-${count}.${extension}`, write(plan));
  const { tasks } = await loadProject(path);
  assertAgree("Days", sum(tasks.map(({ estimate }) => estimate?.expected ?? 0)), sum(plan.map(({ days }) => days)), 0);
  assertAgree(
    "Links",
    sum(tasks.map((task) => task.dependencies.length)),
    sum(plan.map(({ links }) => links.length)),
    0,
  );
  return {
    seconds: await processorSeconds(path),
    megabytes: measureProcess([CLI, "validate", path]).megabytes,
    fileMegabytes: statSync(path).size / 1e6,
  };
}

export const suite: Suite = async function* () {
  for (const [name, extension, write] of FORMATS) {
    const idle = await costOfReading(2, extension, write);
    const small = await costOfReading(2_000, extension, write);
    const large = await costOfReading(20_000, extension, write);
    yield {
      name: `${name}: time for 20,000 activities over 2,000`,
      value: large.seconds / small.seconds,
      unit: "times",
      atMost: MOST_GROWTH,
      detail: `${large.seconds.toFixed(3)} s and ${small.seconds.toFixed(3)} s of processor time, with validation; the larger file has ${large.fileMegabytes.toFixed(1)} MB`,
    };
    yield {
      name: `${name}: added memory for 20,000 activities over 2,000`,
      value: (large.megabytes - idle.megabytes) / (small.megabytes - idle.megabytes),
      unit: "times",
      atMost: MOST_GROWTH,
      detail: `peaks of ${large.megabytes.toFixed(0)} MB and ${small.megabytes.toFixed(0)} MB, and ${idle.megabytes.toFixed(0)} MB for 2 activities`,
    };
  }
};
