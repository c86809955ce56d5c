import { angonokaTimeEstimation } from "@ogive/analyzers";
import { type SimulationResults, schedule } from "@ogive/core";
import { type AngonokaFlags, writeAngonoka } from "../flags/angonoka";

/** What `simulate -f angonoka` writes. */
export async function writeTimeEstimation(results: SimulationResults, flags: AngonokaFlags): Promise<void> {
  const followed = await schedule(results.project, { config: results.config, dispatch: results.dispatch });
  const estimation = angonokaTimeEstimation(results, followed, { binSizeHours: flags.histogramBinSize });
  writeAngonoka(flags, "time_estimation.json", estimation);
}
