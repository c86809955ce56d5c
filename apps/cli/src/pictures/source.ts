import { analyze } from "@ogive/analyzers";
import { type SimulationResults, simulate } from "@ogive/core";
import type { SavedRunOptions } from "@ogive/exporters/saved-run";
import type { ForecastReport } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import { type Command, Option } from "commander";
import { PLAN_ARGUMENT, type PlanFlags } from "../flags/plan";
import { addRunFlags, iterationCount, type RunFlags, runOptions } from "../flags/run";
import { readPlan } from "../io/read-plan";
import { holdsSavedRun, readSavedRun } from "../io/saved-run";
import { warn } from "../terminal/messages";
import { withProgress } from "../terminal/progress";

export interface SourceFlags extends PlanFlags, RunFlags {
  readonly simulations?: number;
}

/** The argument and flags that say what to draw. */
export function addSource(command: Command): Command {
  return addRunFlags(command.argument("<file>", `a saved run, or ${PLAN_ARGUMENT}`)).addOption(
    new Option("--simulations <count>", "the same as --iterations").argParser(iterationCount).conflicts("iterations"),
  );
}

const FOR_PLANS_ONLY = [
  "iterations",
  "simulations",
  "seed",
  "config",
  "asOf",
  "tshirtCategory",
  "uncertainty",
  "overlay",
  "from",
  "project",
  "unit",
  "column",
] as const;

async function savedRunAt(file: string, flags: SourceFlags): ReturnType<typeof readSavedRun> {
  const name = FOR_PLANS_ONLY.find((flag) => flags[flag] !== undefined);
  const flag = name?.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  if (flag)
    refuse("usage", `--${flag} cannot change a saved run.`, { file, hint: "Leave it out, or give the plan instead." });
  return readSavedRun(file);
}

async function simulated(file: string, flags: SourceFlags): Promise<SimulationResults> {
  const { project, config } = await readPlan(file, flags);
  const options = runOptions({ ...flags, iterations: flags.iterations ?? flags.simulations });
  return withProgress("Simulating", (onProgress) =>
    simulate(project, { ...options, config, onProgress, onWarning: warn }),
  );
}

/** The forecast of a plan, or of a saved run without simulating again. */
export async function forecastOf(file: string, flags: SourceFlags & SavedRunOptions): Promise<ForecastReport> {
  const saved = holdsSavedRun(file) ? await savedRunAt(file, flags) : undefined;
  const { targetDate, numberBins: bins } = { ...saved?.options, ...flags };
  // The graph marks the most frequent path, however many the config lists.
  return analyze(saved?.results ?? (await simulated(file, flags)), { targetDate, bins, criticalPaths: 1 });
}
