import { analyze, exchangeRates } from "@ogive/analyzers";
import { simulate } from "@ogive/core";
import type { AssignmentMode, CivilMoment, Config, Project } from "@ogive/models";
import { simulateSprints } from "@ogive/sprint";
import { forecastText } from "../forecast/text/index";
import { sprintLines } from "../terminal/sprint-text";
import type { Answer, Call } from "./call";

export interface ForecastSettings {
  readonly config: Config;
  readonly iterations: number;
  readonly seed?: number;
  readonly targetDate?: CivilMoment;
  readonly targetBudget?: number;
  readonly velocityModel?: "empirical" | "neg_binomial";
  readonly sickness: boolean;
  readonly criticalPaths?: number;
  readonly assignmentMode?: AssignmentMode;
  readonly pass1Iterations?: number;
}

/** What `ogive simulate` does, with no exchange rate fetched and none read from the cache. */
export async function forecast(project: Project, settings: ForecastSettings, call: Call): Promise<Answer> {
  const { targetDate, targetBudget, criticalPaths, velocityModel, assignmentMode, pass1Iterations, ...run } = settings;
  const { signal, onWarning } = call;
  const options = { ...run, signal, onWarning };
  const sprintShare = project.sprint_planning?.enabled ? 0.5 : 0;
  const onSprintProgress = (share: number): void => call.onProgress(share * sprintShare);
  const sprint = sprintShare
    ? (await simulateSprints(project, { ...options, velocityModel, onProgress: onSprintProgress })).report
    : undefined;
  const results = await simulate(project, {
    ...{ ...options, assignmentMode, pass1Iterations },
    seed: run.seed ?? sprint?.random_seed,
    onProgress: (share) => call.onProgress(sprintShare + share * (1 - sprintShare)),
  });
  const converts = results.costs && project.project.secondary_currencies.length > 0;
  const rates = converts ? await exchangeRates(results, { offline: true, onWarning }) : undefined;
  const report = analyze(results, { sprint, exchangeRates: rates, targetDate, targetBudget, criticalPaths });
  for (const warning of report.warnings) onWarning(warning);
  return { text: forecastText(report, {}, sprint && sprintLines(sprint, { targetDate })), data: report };
}
