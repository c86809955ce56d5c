import type { ForecastReport } from "@ogive/models";
import { type ListedTask, listTasks, mostImportant, timeAt } from "../../charts/forecast/tasks";
import { thresholdsOf } from "../../charts/forecast/time";
import { hours, money, percent } from "../../charts/kit/format";
import { type Content, h } from "../../charts/kit/markup";
import { shorten } from "../../charts/kit/text";
import { heatOf } from "../../charts/kit/theme";
import type { Section } from "../kit/page";
import { colouredChance, small, userText } from "../kit/parts";
import { dateColumn, figureColumn, nameColumn, table } from "../kit/table";

const MOST_ROWS = 500;
const STATUS = { done: "done", in_progress: "under way", not_started: "" };

function details({ id, name, kind, status, description }: ListedTask): Content {
  const tags = [kind !== "task" && kind, STATUS[status]].filter(Boolean).join(" · ");
  return [
    (id !== name || tags) && small(id !== name && [userText(id, 60), tags && " · "], tags),
    description && small(userText(description.trim(), 600)),
  ];
}

function estimateOf({ estimate }: ListedTask): Content {
  return estimate && [shorten(estimate.written, 100), small(shorten(estimate.resolved, 100).replace(/ h$/, "\u00a0h"))];
}

function criticalityChip(share: number): Content {
  return h("span", { class: `chip ${heatOf(share).fill}` }, percent(share));
}

export function taskSection(report: ForecastReport): Section {
  const { tasks, note } = mostImportant(listTasks(report), MOST_ROWS);
  const onTime = ({ deadline_probability: met }: ListedTask): Content =>
    met !== undefined && [colouredChance(met, thresholdsOf(report)), " chance"];
  const open = (task: ListedTask, value: number): number | undefined => (task.status === "done" ? undefined : value);
  return {
    id: "tasks",
    title: "Tasks",
    guide:
      "Each estimate as written and as simulated. Slack is how long a task can slip, on average, before the finish moves.",
    body: table(
      tasks,
      [
        nameColumn("Task", ({ name }) => name, details),
        { title: "Estimate", style: "text", cell: estimateOf },
        figureColumn("Mean effort", (task) => (task.kind === "task" ? task.effort.mean_hours : undefined), hours),
        dateColumn("Finish, P50", ({ finish }) => timeAt(finish, 50).date),
        dateColumn("Finish, P80", ({ finish }) => timeAt(finish, 80).date),
        figureColumn("Slack", (task) => open(task, task.slack), hours),
        figureColumn("Critical", (task) => open(task, task.criticality), criticalityChip),
        dateColumn("Deadline", ({ deadline }) => deadline, onTime),
        figureColumn(
          "Mean cost",
          (task) => (task.kind === "task" ? task.mean_cost : task.mean_cost || undefined),
          (cost) => money(cost, report.cost?.currency ?? ""),
        ),
      ],
      { sortable: true, note: note && `${note} The JSON report has them all.` },
    ),
  };
}
