import type { SimulationResults } from "@ogive/core";
import { simulate } from "@ogive/core";
import { type Command, Option } from "commander";
import { readPlan } from "../io/read-plan";
import { warn } from "../terminal/messages";
import { withProgress } from "../terminal/progress";
import { addPlanFlags, PLAN_ARGUMENT, type PlanFlags } from "./plan";
import { addSeedFlags, iterationCount, type RunFlags, runOptions } from "./run";

/** What `run` and `stats` share. */
export interface DurationFlags extends PlanFlags, RunFlags {
  readonly simulations?: number;
  readonly json?: boolean;
}

export function addDurationFlags(command: Command): Command {
  command
    .argument("<file>", PLAN_ARGUMENT)
    .option("-n, --simulations <count>", "how many outcomes to simulate", iterationCount)
    .addOption(new Option("--iterations <count>").argParser(iterationCount).hideHelp())
    .option("--json", "print the statistics as JSON and nothing else");
  return addPlanFlags(addSeedFlags(command));
}

export async function simulateDurations(file: string, flags: DurationFlags): Promise<SimulationResults> {
  const { project, config } = await readPlan(file, flags);
  const options = runOptions({ ...flags, iterations: flags.simulations ?? flags.iterations });
  return withProgress("Simulating", (onProgress) =>
    simulate(project, { ...options, config, detail: "totals", onProgress, onWarning: warn }),
  );
}
