import { dependencyChart, type TimelineChartOptions, timelineChart, toDot, toMermaid } from "@ogive/exporters/charts";
import type { ForecastReport } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { Command } from "commander";
import { addPlanFlags } from "../flags/plan";
import { integer, oneOf } from "../flags/values";
import {
  addPictureFlags,
  destinationOf,
  type PictureFlags,
  type PictureFormat,
  writePicture,
} from "../pictures/output";
import { addSource, forecastOf, type SourceFlags } from "../pictures/source";

interface GraphFlags extends SourceFlags, PictureFlags, TimelineChartOptions {
  readonly timeline?: boolean;
  readonly durations: boolean;
}

const FORMATS = ["svg", "png", "mermaid", "dot"] as const;

function refuseAny(given: Readonly<Record<string, unknown>>, reason: string): void {
  const [flag] = Object.entries(given).find(([, value]) => value !== undefined && value !== false) ?? [];
  if (flag) refuse("usage", `${flag} ${reason}.`);
}

function checkFlags(flags: GraphFlags, format: PictureFormat): void {
  const { timeline, shade, colormap, variance, now, maxTasks, theme, width, title } = flags;
  if (!timeline)
    refuseAny(
      { "--shade": shade, "--colormap": colormap, "--no-variance": !variance, "--no-now": !now },
      "needs --timeline",
    );
  if (format === "mermaid" || format === "dot")
    refuseAny(
      { "--timeline": timeline, "--max-tasks": maxTasks, "--theme": theme, "--width": width, "--title": title },
      "applies only to SVG and PNG",
    );
}

function draw(report: ForecastReport, format: PictureFormat, flags: GraphFlags): string {
  if (format === "mermaid") return toMermaid(report, flags);
  if (format === "dot") return toDot(report, flags);
  return flags.timeline ? timelineChart(report, flags) : dependencyChart(report, flags);
}

async function graph(file: string, flags: GraphFlags): Promise<void> {
  const destination = destinationOf(flags, FORMATS);
  checkFlags(flags, destination.format);
  const report = await forecastOf(file, flags);
  await writePicture(
    destination,
    draw(report, destination.format, flags),
    report,
    flags.timeline ? "timeline" : "graph",
  );
}

export function define(command: Command): void {
  addPictureFlags(addSource(command), FORMATS)
    .option("--no-durations", "leave out each task's mean effort")
    .option(
      "--max-tasks <count>",
      "of a larger plan, draw so many of the most critical (default: 150)",
      integer(1, 1000),
    )
    .optionsGroup("Timeline:")
    .option("--timeline", "place unfinished tasks on the calendar, at their latest start")
    .option(
      "--shade <figure>",
      "colour by total-float, latest-start or earliest-finish (default: total-float)",
      oneOf(["total_float", "latest_start", "earliest_finish"]),
    )
    .option(
      "--colormap <name>",
      "spectral, red-green, viridis or cividis (default: spectral)",
      oneOf(["spectral", "red-green", "viridis", "cividis"]),
    )
    .option("--no-variance", "leave out the bars from P10 to P90")
    .option("--no-now", "leave out the line at the status date");
  addPlanFlags(command).action(graph);
}
