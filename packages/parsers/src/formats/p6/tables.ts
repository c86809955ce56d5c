import { refuse } from "@ogive/models/internal";
import { Fields } from "../../imported/fields";
import type { Findings } from "../../imported/findings";

const TABLES_READ = [
  "PROJECT",
  "SCHEDOPTIONS",
  "CALENDAR",
  "PROJWBS",
  "TASK",
  "TASKPRED",
  "TASKRSRC",
  "PROJCOST",
  "ACTVTYPE",
  "ACTVCODE",
  "TASKACTV",
] as const;

export type Tables = Readonly<Record<(typeof TABLES_READ)[number], readonly Row[]>>;

export class Row extends Fields {
  readonly #columns: ReadonlyMap<string, number>;
  readonly #cells: readonly string[];
  readonly #line: number;

  constructor(columns: ReadonlyMap<string, number>, cells: readonly string[], line: number, findings: Findings) {
    super(findings);
    this.#columns = columns;
    this.#cells = cells;
    this.#line = line;
  }

  /** P6 doubles quotation marks, though it encloses nothing in them. */
  text(name: string): string | undefined {
    return this.#cells[this.#columns.get(name) ?? -1]?.trim().replaceAll('""', '"') || undefined;
  }

  lineOf(): number {
    return this.#line;
  }
}

/** The records with their line numbers. A line without a marker goes on with the value before it. */
function recordsOf(text: string): { content: string; line: number }[] {
  const records: { content: string; line: number }[] = [];
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    const last = records.at(-1);
    if (/^%[TFRE](?:\t|\s*$)/i.test(content)) records.push({ content, line: index + 1 });
    else if (last && content.trim()) last.content += ` ${content}`;
  }
  return records;
}

/** The rows of the tables that the reader needs. A table that the file lacks has none. */
export function readTables(text: string, findings: Findings): Tables {
  const tables = new Map<string, Row[]>(TABLES_READ.map((name) => [name, []]));
  const records = recordsOf(text.replaceAll("\0", ""));
  let table = "";
  let columns: Map<string, number> | undefined;
  for (const { content, line } of records) {
    const marker = content.charAt(1).toUpperCase();
    if (marker === "E") return Object.fromEntries(tables) as Record<keyof Tables, Row[]>;
    if (marker === "T") [table, columns] = [content.slice(2).trim().toUpperCase(), undefined];
    const rows = tables.get(table);
    if (!rows || marker === "T") continue;
    const cells = content.split("\t");
    if (marker === "F")
      columns = new Map(
        content
          .trimEnd()
          .split("\t")
          .map((name, index) => [name.trim().toLowerCase(), index]),
      );
    else if (!columns) refuse("syntax", `A row of ${table} comes before the %F line that names its fields.`, { line });
    else if (cells.slice(columns.size).some((cell) => cell.trim())) {
      const message = `This row of ${table} has ${cells.length - 1} values for ${columns.size - 1} fields.`;
      findings.fail("syntax", message, { line, hint: "A value may hold a tab, or a line end may be lost." });
    } else rows.push(new Row(columns, cells, line, findings));
  }
  if (records.length === 0)
    refuse("unknown-format", "The file has no %T lines, so it is not an XER file.", { line: 1 });
  return refuse("truncated", `The file is cut short: it stops in the table ${table}, without the closing %E line.`, {
    line: records.at(-1)?.line,
    hint: "Export or copy the file again.",
  });
}

export function byKey(rows: readonly Row[], key: string): Map<string | undefined, Row> {
  return new Map(rows.filter((row) => row.text(key) !== undefined).map((row) => [row.text(key), row]));
}

export function groupBy(rows: readonly Row[], key: string): Map<string | undefined, Row[]> {
  const groups = new Map<string | undefined, Row[]>();
  for (const row of rows) groups.get(row.text(key))?.push(row) ?? groups.set(row.text(key), [row]);
  return groups;
}
