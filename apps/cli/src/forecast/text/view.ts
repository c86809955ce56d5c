import type { ForecastReport, TaskForecast } from "@ogive/models";
import { formatNumber } from "../../terminal/format";
import { screenWidth, style } from "../../terminal/style";
import { type Column, table } from "../../terminal/table";
import { clean, wrap } from "../../terminal/text";

/** A report, and how much of it to show. */
export interface View {
  readonly report: ForecastReport;
  readonly borders: boolean;
  /** List every row, not only those that matter most. */
  readonly everything: boolean;
}

export type NamedTask = TaskForecast & { readonly id: string };

/** In the project's order. */
export function tasksIn({ tasks }: ForecastReport): NamedTask[] {
  return Object.entries(tasks)
    .map(([id, task]) => ({ id, ...task }))
    .sort((a, b) => a.order - b.order);
}

export function taskName({ tasks }: ForecastReport, id: string): string {
  return clean(tasks[id]?.name ?? id);
}

/** Ascending. Object keys would put 97.5 after 99. */
export function levelsIn(byLevel: object): string[] {
  return Object.keys(byLevel).sort((a, b) => Number(a) - Number(b));
}

const FAINT = 0.05;

/** Among many tasks, chance alone gives some a correlation of about sqrt(2 ln(tasks) / iterations). */
export function weakestTellingCorrelation(
  { project, simulation }: ForecastReport,
  figure: "sensitivity" | "cost_sensitivity",
): number {
  const examined = simulation.examined_iterations[figure] || simulation.iterations;
  return Math.max(FAINT, 1.1 * Math.sqrt((2 * Math.log(project.num_tasks)) / examined));
}

export function money(amount: number, currency: string): string {
  return `${formatNumber(amount, Math.abs(amount) < 100 && amount !== 0 ? 2 : 0)} ${clean(currency)}`;
}

export function hours(value: number): string {
  return formatNumber(value, 1);
}

export function paragraph(text: string): string[] {
  return wrap(text, screenWidth(), "  ");
}

export const nameColumn = (title: string): Column => ({ title, shrink: true });
export const numberColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: "right" }));

export function grid({ borders }: View, columns: readonly Column[], rows: readonly string[][]): string[] {
  return rows.length === 0 ? [] : table(columns, rows, { borders });
}

/** A table of the first items, which says how many it leaves out. */
export function shortlist<T>(
  view: View,
  items: readonly T[],
  limit: number,
  columns: readonly Column[],
  row: (item: T) => string[],
): string[] {
  const shown = view.everything ? items : items.slice(0, limit);
  const rest = items.length - shown.length;
  const more = rest > 0 ? [style.dim(`  and ${formatNumber(rest)} more, which --verbose lists`)] : [];
  return [...grid(view, columns, shown.map(row)), ...more];
}
