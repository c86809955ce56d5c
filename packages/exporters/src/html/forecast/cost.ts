import type { BudgetAnalysis, CostReport, ForecastReport } from "@ogive/models";
import { costScatterFigure } from "../../charts/forecast/cost";
import { costSensitivityFigure } from "../../charts/forecast/drivers";
import { thresholdsOf } from "../../charts/forecast/time";
import { money, number } from "../../charts/kit/format";
import type { Content } from "../../charts/kit/markup";
import { chart } from "../kit/chart";
import type { Section } from "../kit/page";
import { colouredChance, note, type Tile, tiles } from "../kit/parts";
import { CONFIDENCE, figureColumn, levelsOf, table } from "../kit/table";

function budgetTiles(report: ForecastReport, budget: BudgetAnalysis): (Tile | undefined)[] {
  const coloured = (probability: number): Content => colouredChance(probability, thresholdsOf(report));
  const joint = budget.joint_analysis;
  return [
    {
      title: "Within budget",
      value: coloured(budget.probability_within_budget),
      detail: `95% interval ${budget.confidence_interval_95.map((share) => `${number(share * 100, 1)}%`).join(" to ")}`,
    },
    joint && {
      title: "Within date and budget",
      value: coloured(joint.joint_probability),
      detail: "both in the same run",
    },
  ];
}

function costTable(cost: CostReport, promised: number): Content {
  const column = ({ currency, percentiles }: Pick<CostReport, "currency" | "percentiles">) =>
    figureColumn<{ level: number }>(
      currency,
      ({ level }) => percentiles[level],
      (amount) => money(amount, currency),
    );
  return table(
    levelsOf(cost.percentiles),
    [
      CONFIDENCE,
      { ...column(cost), title: "Cost" },
      figureColumn(
        "Error",
        ({ level }) => cost.standard_errors[level],
        (error) => `±${number(error, error < 10 ? 2 : 0)}`,
      ),
      ...cost.secondary_currencies.map(column),
    ],
    { caption: "Cost at each confidence", chosen: ({ level }) => level === promised },
  );
}

function ratesNote({ currency: base, secondary_currencies: others, overhead_rate }: CostReport): Content {
  const rates = others.map(({ currency, adjusted_rate, source, fetched_at }) => {
    const origin =
      source === "manual" ? "as given in the plan" : `fetched on ${fetched_at?.slice(0, 10)}, with conversion costs`;
    return `1 ${base} is ${number(adjusted_rate, 6)} ${currency}, ${origin}.`;
  });
  return note(
    [overhead_rate > 0 && `Labour carries ${number(overhead_rate * 100, 2)}% overhead.`, ...rates]
      .filter(Boolean)
      .join(" "),
  );
}

export function costSection(report: ForecastReport): Section | undefined {
  const { cost, budget_analysis: budget } = report;
  if (!cost) return undefined;
  const scatter = costScatterFigure(report);
  return {
    id: "cost",
    title: "Cost",
    guide: scatter
      ? "Each dot is one run. Those below and to the left of the two lines stay within both that date and that cost."
      : "Every run costs the same.",
    body: [
      tiles(
        {
          title: "Mean cost",
          value: money(cost.mean, cost.currency),
          detail: `standard deviation ${number(cost.std_dev)}`,
        },
        ...(budget ? budgetTiles(report, budget) : []),
        {
          title: "Correlation with duration",
          value: number(cost.duration_correlation, 2),
          detail: "at 1, late always means dear",
        },
      ),
      chart(scatter),
      costTable(cost, report.headline.confidence),
      ratesNote(cost),
      chart(costSensitivityFigure(report)),
    ],
  };
}
