import type { Command } from "commander";
import { addConfigFlag, type PlanFlags } from "../flags/plan";
import { iterationCount } from "../flags/run";
import { readConfig } from "../io/read-plan";

const MAX_ITERATIONS = 1_000_000;

interface Flags extends Pick<PlanFlags, "config"> {
  readonly maxIterations?: number;
}

async function run(flags: Flags): Promise<void> {
  const config = await readConfig(flags);
  const { serve } = await import("../mcp/server");
  await serve({ config, maxIterations: flags.maxIterations ?? MAX_ITERATIONS });
}

export function define(command: Command): void {
  command.option(
    "--max-iterations <count>",
    `the most iterations that a client may ask for (default: ${MAX_ITERATIONS})`,
    iterationCount,
  );
  addConfigFlag(command).action(run);
}
