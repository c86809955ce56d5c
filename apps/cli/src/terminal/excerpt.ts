import { formatNumber } from "./format";
import { style } from "./style";
import { type Column, table } from "./table";

const USUAL_ROWS = 10;

export const figureColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: "right" }));

/** A table of the first rows, and how many it leaves out. Nothing when there are no rows. */
export function excerpt(columns: readonly Column[], rows: readonly string[][], everything: boolean): string[] {
  if (rows.length === 0) return [];
  const shown = everything ? rows : rows.slice(0, USUAL_ROWS);
  const more = rows.length - shown.length;
  return [...table(columns, shown), ...(more > 0 ? [style.dim(`  and ${formatNumber(more)} more`)] : [])];
}
