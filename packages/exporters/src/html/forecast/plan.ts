import type { CriticalPathSequence, ForecastReport } from "@ogive/models";
import { ganttFigure } from "../../charts/forecast/gantt";
import { nameOf } from "../../charts/forecast/tasks";
import { dependencyFigure } from "../../charts/graph/dependencies";
import { count, percent } from "../../charts/kit/format";
import { type Content, h } from "../../charts/kit/markup";
import { chart, overviewGraph, readableGraph } from "../kit/chart";
import type { Section } from "../kit/page";
import { note, small, strong, userText } from "../kit/parts";

/** A plan up to `WHOLE` tasks is drawn whole. Of a larger one a few say more than a crowd would. */
const WHOLE = 120;
const FEW = 50;
/** The tasks in a graph that stands in for one too large to read. */
const CORE = 20;
const MOST_PATHS = 20;
const LONGEST_PATH = 24;

function tasksToDraw({ tasks }: ForecastReport): number {
  return Object.keys(tasks).length <= WHOLE ? WHOLE : FEW;
}

export function ganttSection(report: ForecastReport): Section {
  return {
    id: "timeline",
    title: "Timeline",
    guide:
      "A bar is a task's typical run and its line the likely range. A task is critical when it sets the finish date.",
    body: chart(ganttFigure(report, tasksToDraw(report)), { titled: false }),
  };
}

/** The whole graph if it can be read. Else that of the tasks that matter most, with the whole folded away below. */
function graphs(report: ForecastReport): Content {
  const total = Object.keys(report.tasks).length;
  const whole = total <= WHOLE && dependencyFigure(report, { maxTasks: WHOLE });
  const readable = whole && total <= FEW && readableGraph(whole);
  if (readable) return readable;
  const core = readableGraph(dependencyFigure(report, { maxTasks: CORE }), { evenIfWide: true });
  return [core, whole && total > CORE && overviewGraph(whole, "The whole graph")];
}

export function graphSection(report: ForecastReport): Section | undefined {
  if (Object.values(report.tasks).every(({ dependencies }) => dependencies.length === 0)) return undefined;
  return {
    id: "dependencies",
    title: "Dependencies",
    guide:
      "Arrows lead from a task to those that wait for it. The stronger the colour, the more often it sets the finish.",
    body: graphs(report),
  };
}

function pathItem(report: ForecastReport, { path, frequency }: CriticalPathSequence): Content {
  const step = (id: string): Content => h("span", {}, userText(nameOf(report, id), 60));
  const skipped = path.length - LONGEST_PATH;
  const steps =
    skipped > 1
      ? [
          path.slice(0, LONGEST_PATH / 2).map(step),
          h("span", { class: "note" }, count(skipped, "more task")),
          path.slice(-LONGEST_PATH / 2).map(step),
        ]
      : path.map(step);
  return h("li", {}, h("p", {}, strong(percent(frequency)), small("of runs")), h("p", { class: "steps" }, steps));
}

export function pathSection(report: ForecastReport): Section | undefined {
  const paths = report.critical_path_sequences.filter(({ path }) => path.length > 0);
  if (paths.length === 0) return undefined;
  const waits = report.schedule.resource_constraints_active ? " A step may be a wait for a person or a pool." : "";
  return {
    id: "paths",
    title: "Critical paths",
    guide: `The chains of tasks that most often set the finish date.${waits}`,
    body: [
      h(
        "ol",
        { class: "paths" },
        paths.slice(0, MOST_PATHS).map((path) => pathItem(report, path)),
      ),
      paths.length > MOST_PATHS && note(`The JSON report lists ${paths.length - MOST_PATHS} more.`),
    ],
  };
}
