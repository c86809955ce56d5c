import * as analytic from "@ogive/analytic";
import { toCsv, toJsonChunks } from "@ogive/exporters";
import type { AnalyticForecastReport, CivilMoment } from "@ogive/models";
import { listOf, refuse } from "@ogive/models/internal";
import { emit, type OutputFlags, outputFiles } from "../flags/output";
import type { Plan } from "../io/read-plan";
import { formatCount, formatDate, formatNumber, formatPercent } from "../terminal/format";
import { warn } from "../terminal/messages";
import { screenWidth, style } from "../terminal/style";
import { type Column, section, table } from "../terminal/table";
import { clean, wrap } from "../terminal/text";

interface AnalyticFlags extends OutputFlags {
  readonly targetDate?: CivilMoment;
  readonly quiet: number;
}

const COLUMNS: readonly Column[] = [
  { title: "Confidence", align: "right" },
  { title: "Done by" },
  { title: "Working days", align: "right" },
  { title: "Hours", align: "right" },
  { title: "Earliest it can be" },
];

function between(low: string, high: string): string {
  return low === high ? high : `between ${low} and ${high}`;
}

function textOf(report: AnalyticForecastReport): string {
  const { project, headline, statistics, target_date: target } = report;
  const hasGap = statistics.mean_hours_lower_bound < statistics.mean_hours;
  const rows = Object.entries(report.calendar_time_confidence_intervals)
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([level, at]) => [
      `${level}%`,
      formatDate(at.delivery_date),
      formatNumber(at.working_days),
      formatNumber(at.hours, 1),
      formatDate(at.delivery_date_lower_bound),
    ]);
  const chance = target && between(formatPercent(target.probability), formatPercent(target.probability_upper_bound));
  const notes = [
    `The mean is ${between(formatNumber(statistics.mean_hours_lower_bound, 1), formatNumber(statistics.mean_hours, 1))} hours.`,
    ...(target ? [`The chance of being done by ${formatDate(target.date)} is ${chance}.`] : []),
    ...(hasGap
      ? ["Paths that meet are taken as independent, which errs late. The true date lies between the two shown."]
      : []),
  ];
  return [
    style.bold(clean(project.name)),
    style.dim(`${formatCount(project.num_tasks, "task")} from ${formatDate(project.start_date)}; analytic engine`),
    "",
    `${headline.confidence}% likely to be done by ${style.bold(formatDate(headline.delivery_date))}.`,
    ...section("Dates", table(hasGap ? COLUMNS : COLUMNS.slice(0, -1), rows)),
    "",
    ...notes.flatMap((note) => wrap(note, screenWidth())),
  ].join("\n");
}

/** `simulate --engine analytic`. Its chance of the target is the cautious bound. */
export async function forecastAnalytically(
  { project, config }: Plan,
  flags: AnalyticFlags,
): Promise<{ targetProbability?: number }> {
  const asked = outputFiles(flags, project.project.name, ["json", "csv", "html", "msgpack"], []).keys();
  const unsupported = [...asked].filter((format) => format !== "json" && format !== "csv");
  if (unsupported.length > 0)
    refuse("usage", `The analytic engine writes json and csv, not ${listOf(unsupported, "or")}.`);
  const report = analytic.forecastAnalytically(project, { config, targetDate: flags.targetDate, onWarning: warn });
  await emit(flags, {
    name: project.project.name,
    text: () => (flags.quiet > 1 ? "" : textOf(report)),
    formats: { json: () => toJsonChunks(report), csv: () => toCsv(report) },
    silent: flags.quiet > 0,
  });
  return { targetProbability: report.target_date?.probability };
}
