import type { ForecastReport } from "@ogive/models";
import { nameOf } from "../../charts/forecast/tasks";
import { thermometerFigure } from "../../charts/forecast/thermometer";
import { finishAt, hasSpread, thresholdsOf } from "../../charts/forecast/time";
import { count, longDate, money, shortDate, withArticle } from "../../charts/kit/format";
import type { Content } from "../../charts/kit/markup";
import { chart } from "../kit/chart";
import { colouredChance, description, lede, strong, type Tile, tiles, userText } from "../kit/parts";

function isFinished({ tasks }: ForecastReport): boolean {
  return Object.values(tasks).every(({ status }) => status === "done");
}

export function answer(report: ForecastReport): Content {
  const { confidence, delivery_date } = report.headline;
  const date = strong(longDate(finishAt(report, confidence, delivery_date)));
  if (isFinished(report)) return ["The project finished on ", date, "."];
  if (!hasSpread(report)) return ["The plan finishes on ", date, "."];
  return [`There is ${withArticle(`${confidence}%`)} chance of finishing by `, date, "."];
}

function targetSentence(report: ForecastReport): Content {
  const { target_date: target, budget_analysis: budget } = report;
  const coloured = (probability: number): Content => colouredChance(probability, thresholdsOf(report));
  const joint = budget?.joint_analysis?.joint_probability;
  const sentences = [
    target && [`The chance of meeting the target of ${shortDate(target.date)} is `, coloured(target.probability), ". "],
    budget && [
      `The chance of staying within ${money(budget.target_budget, budget.currency)} is `,
      coloured(budget.probability_within_budget),
    ],
    joint !== undefined && [", and of both ", coloured(joint)],
    budget && ".",
  ];
  return (target || budget) && sentences;
}

function deadlineSentence(report: ForecastReport): Content {
  const thresholds = thresholdsOf(report);
  const atRisk = Object.values(report.tasks)
    .flatMap(({ name, status, deadline_probability: met = 1 }) =>
      status !== "done" && met < thresholds.red ? { name, met } : [],
    )
    .sort((a, b) => a.met - b.met);
  const [worst] = atRisk;
  if (!worst) return false;
  const start =
    atRisk.length === 1 ? "One deadline is at risk: " : `${count(atRisk.length, "deadline")} are at risk, most of all `;
  return [start, strong(userText(worst.name, 80)), ", whose chance is ", colouredChance(worst.met, thresholds), "."];
}

/** The two forecasts rest on different evidence, and the reader should see at once if they disagree. */
function sprintSentence({ sprint_planning: sprints }: ForecastReport): Content {
  const date = sprints?.date_percentiles[80];
  return (
    date && [
      "Judged by the team's past sprints instead of its estimates, the 80% date is ",
      strong(shortDate(date)),
      ".",
    ]
  );
}

/** Below this rank correlation, no one task stands out enough to be named. */
const CLEAR_SENSITIVITY = 0.2;

function driverSentence(report: ForecastReport): Content {
  const [id, strength = 0] = Object.entries(report.sensitivity).sort((a, b) => b[1] - a[1])[0] ?? [];
  if (id === undefined || strength < CLEAR_SENSITIVITY) return false;
  return ["The task that moves the date most is ", strong(userText(nameOf(report, id), 80)), "."];
}

function levelTile(report: ForecastReport, title: string, level: number): Tile | undefined {
  const reading = report.thermometer.find(({ probability }) => Math.abs(probability * 100 - level) < 1e-6);
  if (!reading) return undefined;
  const value = shortDate(finishAt(report, level, reading.delivery_date));
  return {
    title,
    value,
    detail: `${count(reading.working_days, "working day")}${report.project.status_date ? " in all" : ""}`,
  };
}

export function opening(report: ForecastReport): Content {
  const { headline, cost, effort_statistics: effort } = report;
  const spread = hasSpread(report);
  const isOpen = !isFinished(report);
  return [
    lede(
      !spread &&
        isOpen &&
        "Every run ends at the same moment, so this date allows for no uncertainty. Give tasks a range to see the risk.",
      targetSentence(report),
      deadlineSentence(report),
      sprintSentence(report),
      driverSentence(report),
    ),
    isOpen && chart(thermometerFigure(report), { titled: false }),
    tiles(
      spread
        ? levelTile(report, "Even odds (50%)", 50)
        : { title: "Duration", value: count(headline.working_days, "working day") },
      spread && levelTile(report, "Likely (80%)", 80),
      spread && levelTile(report, "Very likely (95%)", 95),
      cost && headline.cost !== undefined
        ? {
            title: "Cost (80%)",
            value: money(headline.cost, cost.currency),
            detail: `mean ${money(cost.mean, cost.currency)}`,
          }
        : {
            title: "Mean effort",
            value: count(effort.mean_person_days, "person-day"),
            detail: count(effort.mean_person_hours, "person-hour"),
          },
    ),
    description(report.project.description),
  ];
}
