import { LIMITS } from "@ogive/models/internal";
import type { Command } from "commander";
import { integer } from "./values";

export interface RunFlags {
  readonly iterations?: number;
  readonly seed?: number;
  readonly workers?: number | "auto";
}

export const iterationCount = integer(1, LIMITS.iterations);

export function addSeedFlags(command: Command): Command {
  return command
    .option("-s, --seed <number>", "repeat a run exactly (default: a random seed, which is printed)", integer(0))
    .option("--workers <count>", "threads to use, or auto for all cores; changes no result", (text) =>
      text.toLowerCase() === "auto" ? "auto" : integer(1, 1024)(text),
    );
}

export function addRunFlags(command: Command): Command {
  return addSeedFlags(command.option("-n, --iterations <count>", "how many outcomes to simulate", iterationCount));
}

/** The flags under the names that the engines take. */
export function runOptions({ iterations, seed, workers }: RunFlags): {
  iterations?: number;
  seed?: number;
  threads?: number;
} {
  return { iterations, seed, threads: workers === "auto" ? undefined : workers };
}
