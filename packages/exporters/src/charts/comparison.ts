import type { ComparisonReport } from "@ogive/models";
import { instantOf } from "@ogive/models/internal";
import { paddedExtent, timeTicks } from "./kit/axes";
import type { Figure, Point } from "./kit/drawing";
import { shortDate, signed } from "./kit/format";
import { type DistributionShape, drawDistribution } from "./shapes/distribution";
import { type Bar, drawBars } from "./shapes/rows";

const MOST_BARS = 12;

export function comparisonFigure({ s_curve: days, a, b, finish, target_date: target }: ComparisonReport): Figure {
  const curve = (side: "a" | "b"): Point[] => days.map((day) => [instantOf(day.date), day[side]]);
  const promised = finish.find(({ confidence }) => confidence === 80)?.date;
  const mark = (date: string, text: string, colour: "muted" | "accent" | "ink") => {
    return { value: instantOf(date.slice(0, 10)), text: `${text} · ${shortDate(date)}`, colour };
  };
  const shape: DistributionShape = {
    extent: paddedExtent(
      days.map(({ date }) => instantOf(date)),
      0,
      24,
    ),
    ticker: timeTicks(24),
    baseline: { name: `A: ${a.label}`, points: curve("a") },
    curve: { name: `B: ${b.label}`, points: curve("b") },
    marks: [
      ...(promised ? [mark(promised.a, "A, P80", "muted"), mark(promised.b, "B, P80", "accent")] : []),
      ...(target ? [{ ...mark(target.date, "Target", "ink"), solid: true }] : []),
    ],
  };
  return { title: "The chance that each plan is done by each date", draw: (width) => drawDistribution(shape, width) };
}

/** Changes that stand clear of the noise, but for those of tasks that were finished in between. */
export function criticalityChangeFigure({ tasks }: ComparisonReport): Figure | undefined {
  const bars = tasks
    .filter(({ newly_finished, criticality }) => {
      return !newly_finished && Math.abs(criticality.change) > Math.max(0.005, 2 * criticality.standard_error);
    })
    .slice(0, MOST_BARS)
    .map(({ name, criticality: { change } }): Bar => {
      return { name, amount: change, value: signed(change * 100, 0), fill: change > 0 ? "heat-3" : "accent" };
    });
  if (bars.length === 0) return undefined;
  return { title: "The largest changes in criticality from A to B", draw: (width) => drawBars(bars, width, "Points") };
}
