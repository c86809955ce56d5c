import type { ForecastReport } from "@ogive/models";
import { terminalOn } from "../../terminal/streams";
import { screenWidth, style } from "../../terminal/style";
import { section } from "../../terminal/table";
import { clean, wrap } from "../../terminal/text";
import { answerLines, confidenceLines, driverLines, headerLines } from "./answer";
import { costLines, targetLines } from "./cost";
import { histogramLines } from "./histogram";
import { statisticsLines } from "./statistics";
import { deadlineLines, pathLines, riskLines, taskDateLines, taskLines } from "./tasks";
import { optimizationLines, resourceLines, staffingLines, twoPassLines } from "./team";
import type { View } from "./view";

export interface TextFlags {
  /** 1 for `-q`, 2 for `-qq`. */
  readonly quiet?: number;
  readonly minimal?: boolean;
  readonly verbose?: boolean;
  readonly table?: boolean;
  readonly staffing?: boolean;
  readonly minheader?: boolean;
  readonly noheader?: boolean;
}

/** Whether the text begins with the full header, which holds the seed. */
export function hasHeader({ quiet, minheader, noheader }: TextFlags): boolean {
  return !quiet && !minheader && !noheader;
}

function openingLines(report: ForecastReport, flags: TextFlags): string[] {
  if (hasHeader(flags)) return [...headerLines(report), ""];
  return flags.noheader ? [] : [`Ogive ${report.simulation.ogive_version}`, style.dim("─".repeat(40))];
}

function detailLines(view: View, wholeStaffing: boolean): string[] {
  return [
    deadlineLines(view),
    targetLines(view),
    taskLines(view),
    taskDateLines(view),
    pathLines(view),
    riskLines(view),
    resourceLines(view),
    twoPassLines(view),
    optimizationLines(view),
    costLines(view),
    staffingLines(view, wholeStaffing),
  ].flat();
}

function assumptionLines({ assumptions }: ForecastReport): string[] {
  return section(
    "Assumptions",
    assumptions.flatMap((sentence) => wrap(clean(sentence), screenWidth(), "  - ", "    ")),
  );
}

/** The answer and its first screen, then the detail. `sprintLines` go between the two. */
export function forecastText(report: ForecastReport, flags: TextFlags, sprintLines: readonly string[] = []): string {
  if (flags.quiet) return flags.quiet > 1 ? "" : answerLines(report).join("\n");
  const view = { report, borders: flags.table === true, everything: flags.verbose === true };
  const wholeStaffing = flags.staffing === true;
  const lines = [
    openingLines(report, flags),
    answerLines(report),
    ["", ...confidenceLines(view)],
    flags.minimal ? [] : [...histogramLines(report), ...driverLines(view)],
    sprintLines,
    flags.minimal ? (wholeStaffing ? staffingLines(view, true) : []) : detailLines(view, wholeStaffing),
    statisticsLines(view),
    flags.minimal ? [] : assumptionLines(report),
  ].flat();
  // On a terminal the top has scrolled away by the time the prompt is back.
  const scrolls = lines.length >= (terminalOn("stdout")?.rows || Number.POSITIVE_INFINITY);
  return [...lines, ...(scrolls ? ["", ...answerLines(report)] : [])].join("\n");
}
