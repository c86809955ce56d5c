import { finishChart } from "@ogive/exporters/charts";
import type { CivilMoment } from "@ogive/models";
import type { Command } from "commander";
import { addPlanFlags } from "../flags/plan";
import { integer, listOf, moment } from "../flags/values";
import { addPictureFlags, destinationOf, type PictureFlags, writePicture } from "../pictures/output";
import { addSource, forecastOf, type SourceFlags } from "../pictures/source";

interface PlotFlags extends SourceFlags, PictureFlags {
  readonly cumulative?: boolean;
  readonly kde?: boolean;
  readonly percentile?: readonly number[];
  readonly targetDate?: CivilMoment;
  readonly numberBins?: number;
}

const FORMATS = ["svg", "png"] as const;

async function plot(file: string, flags: PlotFlags): Promise<void> {
  const { cumulative, kde, percentile: percentiles, numberBins, theme, width, title } = flags;
  const destination = destinationOf(flags, FORMATS);
  const report = await forecastOf(file, flags);
  const histogram = !cumulative || kde === true || numberBins !== undefined;
  const svg = finishChart(report, { histogram, cumulative, kde, percentiles, theme, width, title });
  await writePicture(destination, svg, report, "plot");
}

export function define(command: Command): void {
  addPictureFlags(addSource(command), FORMATS)
    .option("--cumulative", "draw the S-curve, the chance of being done by each date, instead of the histogram")
    .option("--kde", "draw a smooth density over the histogram")
    .option("-p, --percentile <levels>", "percentiles to mark; repeatable (default: 50,80,95)", listOf(integer(0, 100)))
    .option("--target-date <date>", "mark this date, with the chance of meeting it", moment)
    .option("--number-bins <count>", "the histogram's bars (default: 50)", integer(1, 1000));
  addPlanFlags(command).action(plot);
}
