import { homedir } from "node:os";
import { join } from "node:path";
import { exchangeRates, rankRisks } from "@ogive/analyzers";
import { type SimulationResults, simulate } from "@ogive/core";
import type { Diagnostic, ExchangeRate } from "@ogive/models";
import { refuse, warning } from "@ogive/models/internal";
import { type RunFlags, runOptions } from "../flags/run";
import type { Plan } from "../io/read-plan";
import { formatCount } from "../terminal/format";
import { warn } from "../terminal/messages";
import { withProgress } from "../terminal/progress";
import type { ForecastRun } from "./present";

export interface EngineFlags extends RunFlags {
  readonly precision?: number;
  readonly sampling?: "random" | "lhs";
  readonly rankRisks?: boolean;
  readonly optimize?: boolean;
  readonly twoPass?: boolean;
  readonly pass1Iterations?: number;
  readonly sickness: boolean;
  readonly velocityModel?: "empirical" | "neg_binomial";
  readonly fx: boolean;
  readonly fullCostDetail?: boolean;
  readonly progress?: boolean;
  readonly quiet?: number;
}

/** About a gigabyte of samples, and a JSON file of 200 MB. */
const MOST_COST_VALUES = 10_000_000;

function checkCostDetailFits({ project, config }: Plan, flags: EngineFlags): void {
  const iterations = flags.iterations ?? config.simulation.default_iterations;
  const most = Math.floor(MOST_COST_VALUES / project.tasks.length);
  if (!flags.fullCostDetail || (iterations <= most && flags.precision === undefined)) return;
  refuse(
    "limit",
    `--full-cost-detail lists at most ${formatCount(MOST_COST_VALUES, "cost")}, one for each task and iteration.`,
    {
      hint: `Use -n ${most} or fewer, without --precision.`,
    },
  );
}

/** A flag that changed nothing is named, since its user expects it to have. */
function idleFlags({ resourceUse, twoPass, project }: SimulationResults, flags: EngineFlags): Diagnostic[] {
  const unstaffed = "the plan has no people or pools";
  const causes = {
    "--two-pass": flags.twoPass && !resourceUse && unstaffed,
    "--optimize": flags.optimize && !resourceUse && unstaffed,
    "--pass1-iterations": flags.pass1Iterations !== undefined && !twoPass && "there is no two-pass scheduling",
    "--velocity-model":
      flags.velocityModel && !project.sprint_planning?.enabled && "the plan has no enabled sprint_planning",
  };
  return Object.entries(causes).flatMap(([flag, cause]) =>
    cause ? warning("unused-flag", `${flag} does nothing: ${cause}.`) : [],
  );
}

function ratesFor(
  results: SimulationResults,
  online: boolean,
  onWarning: (diagnostic: Diagnostic) => void,
): Promise<ExchangeRate[]> {
  const cacheFile = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "ogive", "exchange-rates.json");
  return exchangeRates(results, { offline: !online, cacheFile, onWarning });
}

/** Everything that needs an engine or the network. */
export async function runForecast(plan: Plan, flags: EngineFlags): Promise<ForecastRun> {
  checkCostDetailFits(plan, flags);
  const { project, config } = plan;
  const { precision, sampling, pass1Iterations, sickness, fullCostDetail: keepSamples } = flags;
  const options = runOptions(flags);
  const show = flags.progress ? "always" : flags.quiet ? "never" : "auto";
  const warnings = [...plan.warnings];
  const onWarning = (diagnostic: Diagnostic): void => {
    warnings.push(diagnostic);
    warn(diagnostic);
  };
  const assignmentMode = flags.optimize ? "optimized" : flags.twoPass ? "criticality_two_pass" : undefined;
  const results = await withProgress(
    "Simulating",
    (onProgress) =>
      simulate(project, {
        ...options,
        ...{
          config,
          precision,
          sampling,
          pass1Iterations,
          sickness,
          keepSamples,
          assignmentMode,
          onProgress,
          onWarning,
        },
      }),
    show,
  );
  idleFlags(results, flags).forEach(warn);
  const riskRanking = flags.rankRisks
    ? await withProgress(
        "Ranking risks",
        (onProgress) => rankRisks(results, { threads: options.threads, sickness, onProgress }),
        show,
      )
    : undefined;
  const converts = results.costs && project.project.secondary_currencies.length > 0;
  const rates = converts ? await ratesFor(results, flags.fx, onWarning) : undefined;
  return { results, riskRanking, exchangeRates: rates, warnings };
}
