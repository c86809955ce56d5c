import type { Line } from "./lines";

function cellsOf(row: Line): string[] {
  return row.text.replace(/^\| ?| ?\|$/g, "").split(/ ?\| ?/);
}

const NAME = /^(?:task(?: name)?|name|title|activity|item|story|work|what|summary|person|risk|sprint)$/i;
const LABEL = /^(?:#|id|no\.?|nr|number)$/i;

/** `Estimate (days)` with `3` gives `Estimate: 3 days`. */
function fieldOf(header: string, cell: string): string {
  const [, label, unit] = /^(.+) [([](?:in )?(.+)[)\]]$/.exec(header) ?? [];
  return label ? `${label}: ${cell}${/\d$/.test(cell) ? ` ${unit}` : ""}` : `${header}: ${cell}`;
}

/** Rewrites each row of a Markdown table as a list item, with a field below it for each column. */
export function tablesAsLists(lines: readonly Line[]): Line[] {
  let headers: string[] | undefined;
  return lines.flatMap((line): Line | Line[] => {
    if (line.marker !== "row" || line.spaced) headers = undefined;
    if (line.marker !== "row") return line;
    const cells = cellsOf(line);
    if (!headers && cells.some((cell) => NAME.test(cell))) {
      headers = cells;
      return [];
    }
    if (!headers) return { ...line, marker: "bullet", text: cells.join(" | ") };
    const columns = headers;
    const [name, label] = [NAME, LABEL].map((wanted) => columns.findIndex((header) => wanted.test(header)));
    const fields = cells.flatMap((cell, column) => {
      if (column === name || column === label || /^-?$/.test(cell)) return [];
      return {
        ...line,
        marker: "bullet" as const,
        indent: line.indent + 2,
        text: fieldOf(columns[column] ?? "", cell),
      };
    });
    const written = cells[label ?? -1]?.toLowerCase().replace(/^(?:t|#)(?=\d)|\.$/g, "") || undefined;
    return [
      { ...line, marker: written ? "number" : "bullet", label: written, text: cells[name ?? -1] ?? "" },
      ...fields,
    ];
  });
}
