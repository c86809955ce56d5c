import { screenWidth, style } from "./style";
import { pad, truncate, widthOf } from "./text";

export interface Column {
  readonly title: string;
  readonly align?: "left" | "right";
  /** It holds users' text, and is cut when the table is wider than the screen. */
  readonly shrink?: boolean;
}

export interface TableOptions {
  /** Draw ASCII borders. */
  readonly borders?: boolean;
  readonly width?: number;
}

type Row = readonly string[];

const NARROWEST = 12;

function fitWidths(columns: readonly Column[], rows: readonly Row[], room: number): number[] {
  const widths = columns.map(({ title }, index) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[index] ?? "")), widthOf(title)),
  );
  const capped = (cap: number): number[] =>
    widths.map((width, index) => (columns[index]?.shrink ? Math.min(width, cap) : width));
  let cap = room;
  while (cap > NARROWEST && capped(cap).reduce((sum, width) => sum + width, 0) > room) cap--;
  return capped(cap);
}

/** The lines of a table, indented by two. Cells may be coloured; users' text must have been through `clean`. */
export function table(columns: readonly Column[], rows: readonly Row[], options: TableOptions = {}): string[] {
  const { borders = false, width = screenWidth() } = options;
  const widths = fitWidths(columns, rows, width - (borders ? 3 * columns.length + 3 : 2 * columns.length));
  const line = (row: Row): string => {
    const cells = widths.map((size, index) => pad(truncate(row[index] ?? "", size), size, columns[index]?.align));
    return borders ? `  | ${cells.join(" | ")} |` : `  ${cells.join("  ")}`.trimEnd();
  };
  const titles = columns.map(({ title }) => title);
  const head = titles.some(Boolean) ? [borders ? line(titles) : style.dim(line(titles))] : [];
  if (!borders) return [...head, ...rows.map(line)];
  const rule = `  +${widths.map((size) => "-".repeat(size + 2)).join("+")}+`;
  return [rule, ...head.flatMap((text) => [text, rule]), ...rows.map(line), rule];
}

/** A titled block after a blank line. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ["", style.bold(title), ...lines];
}
