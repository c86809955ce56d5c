import { analyze } from "@ogive/analyzers";
import type { SimulationResults } from "@ogive/core";
import { toCsv, toJsonChunks } from "@ogive/exporters";
import type { Diagnostic, ExchangeRate, ForecastReport, RankedRisk, SprintReport } from "@ogive/models";
import { warning } from "@ogive/models/internal";
import type { Command } from "commander";
import { addBinSizeFlag, checkBinSize, withoutAngonoka } from "../flags/angonoka";
import { addOutputFlags, emit, type OutputFlags } from "../flags/output";
import { decimal, integer, moment, share } from "../flags/values";
import { warn } from "../terminal/messages";
import { checkRequirementHasTarget, enforceRequirement, type TargetFlags } from "./requirement";
import { forecastText, type TextFlags } from "./text/index";

const FORMATS = ["json", "csv", "html", "msgpack"] as const;

export interface PresentFlags extends OutputFlags, TargetFlags, TextFlags {
  readonly criticalPaths?: number;
  readonly numberBins?: number;
  readonly histogramBinSize?: number;
  readonly fullCostDetail?: boolean;
  readonly includeHistoricBase?: boolean;
}

/** All that a forecast is made from, whether just simulated or saved. */
export interface ForecastRun {
  readonly results: SimulationResults;
  readonly sprint?: SprintReport;
  readonly riskRanking?: readonly RankedRisk[];
  readonly exchangeRates?: readonly ExchangeRate[];
  readonly warnings?: readonly Diagnostic[];
  /** When, and by which release, a saved run was simulated. */
  readonly origin?: Pick<ForecastReport["simulation"], "date" | "ogive_version">;
}

export function addPresentFlags(command: Command): Command {
  command
    .optionsGroup("Targets:")
    .option("--target-date <date>", "give the chance of finishing by the end of this day", moment)
    .option("--target-budget <amount>", "give the chance of costing no more than this", decimal())
    .option("--require <percent>", "exit with status 3 if the targets are less likely than this: 80%", share);
  addOutputFlags(command.optionsGroup("Output:"), [...FORMATS, "angonoka"])
    .option("-m, --minimal", "only the answer, the confidence table and the statistics")
    .option("-q, --quiet", "only the answer; -qq for nothing", (_, count?: number) => (count ?? 0) + 1)
    .option("-v, --verbose", "list every task, and show the stack trace of a failure")
    .option("-t, --table", "draw borders around tables")
    .option("--staffing", "show every team size, not only the recommended ones")
    .option("--critical-paths <count>", "how many whole critical paths to list", integer(0))
    .option("--number-bins <count>", "bins in the histogram", integer(1, 100_000))
    .option("--full-cost-detail", "export each task's cost in every iteration")
    .option("--include-historic-base", "add the past sprints to the sprint forecast")
    .option("--minheader", "shorten the header to the version")
    .option("--noheader", "leave out the header");
  return addBinSizeFlag(command).optionsGroup("Options:");
}

/** Call this before any long work. */
export function checkPresentFlags(flags: PresentFlags): void {
  checkRequirementHasTarget(flags);
  checkBinSize(flags);
}

function reportOf({ results, sprint, origin, ...rest }: ForecastRun, flags: PresentFlags): ForecastReport {
  const { targetDate, targetBudget, criticalPaths, numberBins: bins, fullCostDetail, includeHistoricBase } = flags;
  if (includeHistoricBase && !sprint)
    warn(warning("unused-flag", "--include-historic-base does nothing: the plan has no enabled sprint_planning."));
  if (sprint && flags.require !== undefined && targetDate !== undefined)
    warn(warning("partial-requirement", "--require tests the forecast of the tasks, not that of the sprints."));
  const start = results.project.project.start_date;
  if (targetDate !== undefined && targetDate < start.slice(0, 10))
    warn(warning("early-target", `The target date ${targetDate} lies before the project's start, ${start}.`));
  const report = analyze(results, {
    ...rest,
    ...{ targetDate, targetBudget, criticalPaths, bins, fullCostDetail },
    sprint: sprint && !includeHistoricBase ? { ...sprint, historic_base: undefined } : sprint,
  });
  return { ...report, simulation: { ...report.simulation, ...origin } };
}

function chanceOfTargets({ target_date: date, budget_analysis: budget }: ForecastReport): number | undefined {
  return budget?.joint_analysis?.joint_probability ?? budget?.probability_within_budget ?? date?.probability;
}

async function sprintText(
  { sprint_planning: sprint, target_date: target }: ForecastReport,
  flags: TextFlags,
): Promise<string[]> {
  if (!sprint) return [];
  const { sprintLines } = await import("../terminal/sprint-text");
  return sprintLines(sprint, { borders: flags.table, minimal: flags.minimal, targetDate: target?.date });
}

/** Prints the forecast, writes the files that were asked for, and applies `--require`. */
export async function presentForecast(run: ForecastRun, flags: PresentFlags): Promise<void> {
  checkPresentFlags(flags);
  const report = reportOf(run, flags);
  for (const diagnostic of report.warnings) warn(diagnostic);
  await emit(withoutAngonoka(flags), {
    name: report.project.name,
    text: async () => forecastText(report, flags, await sprintText(report, flags)),
    formats: {
      json: () => toJsonChunks(report),
      csv: () => toCsv(report),
      html: async () => (await import("@ogive/exporters/html")).toHtml(report),
      msgpack: async () => (await import("../io/saved-run")).savedRunOf(run, report, flags),
    },
    defaultFormats: run.results.config.output.formats,
    silent: (flags.quiet ?? 0) > 1,
  });
  if (flags.outputFormat?.includes("angonoka"))
    await (await import("./angonoka")).writeTimeEstimation(run.results, flags);
  enforceRequirement(flags, chanceOfTargets(report));
}
