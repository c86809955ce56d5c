import type { Lag, LinkType } from "@ogive/models";
import { type Directory, describeAmbiguity } from "./directory";
import type { Cell } from "./grid";
import type { TaskRow } from "./rows";
import { amountIn } from "./spans";
import type { Table } from "./table";
import type { Unit } from "./units";

interface Link {
  readonly reference: string;
  readonly matches: readonly TaskRow[];
  readonly type: LinkType;
  readonly lag?: Lag;
}

export interface LinkContext {
  readonly table: Table;
  readonly directory: Directory;
  /** For a lag without one. */
  readonly unit: Unit | undefined;
}

const LONGEST_LINK = 500;
/** A name may hold separators itself, so up to this many pieces are tried together. */
const MOST_PIECES = 6;
/** As Microsoft Project writes them in English, German, French, Spanish, Portuguese and Italian. */
const TYPE_WORDS: Readonly<Record<LinkType, string>> = {
  FS: "FS EA FD FC TI FI",
  SS: "SS AA DD CC II",
  FF: "FF EE TT",
  SF: "SF AE DF CF IT IF",
};
const TYPES = new Map(
  Object.entries(TYPE_WORDS).flatMap(([type, words]) => words.split(" ").map((word) => [word, type as LinkType])),
);
// Other languages' letters count only straight after a number, since names end in them too.
const TYPE_AT_END = new RegExp(`(?:[ :(]*(FS|SS|FF|SF)|(?<=\\d)(${[...TYPES.keys()].join("|")})) ?$`, "i");
const RANGE = /^(\d{1,6}) ?(?:[-–]|\.\.|to) ?(\d{1,6})$/i;

function lagIn(sign: string, text: string, unit: Unit | undefined, table: Table): Lag | undefined {
  const [, percent, elapsed] = /^([\d.,]+) ?(e?)%$/.exec(text.trim()) ?? [];
  const amount = amountIn(percent ?? text, table);
  if (!amount) return undefined;
  const value = sign === "+" ? amount.value : -amount.value;
  if (percent) return { value, unit: "percent", ...(elapsed && { elapsed: true }) };
  return amount.unit ? { ...amount, unit: amount.unit, value } : unit && { ...unit, value };
}

/** Reads `3`, `Design`, `3SS`, `3FS+2d`, `T-3 -50%` or `Design (SS + 2 days)`. */
function linkIn(written: string, { table, directory, unit }: LinkContext): Link | undefined {
  if (written.length > LONGEST_LINK) return undefined;
  const resolve = (head: string): Link | undefined => {
    const whole = directory.find(head);
    if (whole.length > 0) return { reference: head, matches: whole, type: "FS" };
    const [, english, foreign = ""] = TYPE_AT_END.exec(head) ?? [];
    const type = TYPES.get((english ?? foreign).toUpperCase());
    const reference = head.replace(type ? TYPE_AT_END : /\( ?$/, "");
    const matches = directory.find(reference);
    return matches.length > 0 ? { reference, matches, type: type ?? "FS" } : undefined;
  };
  const text = written.trim().replace(/\s+/g, " ");
  const open = text.replace(/\)$/, "");
  const plainLink = resolve(text) ?? (open === text ? undefined : resolve(open));
  if (plainLink) return plainLink;

  const [, head = "", sign = "", lagText = ""] = /^(.+)([+\-−–]) ?([\d.,].*)$/.exec(open) ?? [];
  const link = head ? resolve(head) : undefined;
  // Without a type, `3-5` or `3+5` is no lag; and in `3FS+1,5` the 5 may be another task.
  const mayLackUnit = TYPE_AT_END.test(head) && !lagText.includes(",");
  const lag = link && lagIn(sign, lagText, mayLackUnit ? unit : undefined, table);
  return link && lag && { ...link, ...(lag.value !== 0 && { lag }) };
}

/** The links in a list, and as text the pieces that are none. */
function linksIn(text: string, context: LinkContext): (Link | string)[] {
  const pieces = text.split(/(?<=[;,|\n])/);
  const found: (Link | string)[] = [];
  for (let first = 0; first < pieces.length; ) {
    const joined = (count: number): string =>
      pieces
        .slice(first, first + count)
        .join("")
        .replace(/[;,|\n]$/, "")
        .trim();
    let count = Math.min(MOST_PIECES, pieces.length - first);
    let link = linkIn(joined(count), context);
    while (!link && count > 1) link = linkIn(joined(--count), context);
    const piece = joined(count);
    first += count;
    if (link) found.push(link);
    else if (piece) for (const part of looselySeparated(piece, context) ?? [piece]) found.push(part);
  }
  return found;
}

/** `A and B`, `A + B`, `A/B` or `1 2`, when every part is a task. */
function looselySeparated(text: string, context: LinkContext): Link[] | undefined {
  for (const separator of [/ and |[&+/]/i, /\s+/]) {
    const links = text.split(separator).map((part) => linkIn(part, context));
    if (links.every((link) => link !== undefined)) return links;
  }
  return undefined;
}

function hintFor(piece: string, cell: Cell, { directory }: LinkContext): string | undefined {
  if (cell.kind === "date" || !Number.isInteger(cell.number ?? 0)) {
    return "The spreadsheet may have taken a list for a number or a date. Separate tasks with semicolons.";
  }
  if (RANGE.test(piece)) return "That may be a range of tasks or a lead. List the tasks, as in 2;3;4, or write 2FS-4d.";
  if (/(?:FS|SS|FF|SF) ?[+-]/i.test(piece)) return "A link reads like 3FS+2d: a task, a type, and a lag with its unit.";
  return directory.hintFor(piece);
}

export function addLinks({ row, task }: TaskRow, context: LinkContext): void {
  const { table } = context;
  for (const field of ["predecessors", "successors"] as const) {
    table.read(row, field, "a list of tasks", (cell) => {
      // A formula that refers to an empty cell gives 0.
      const links = linksIn(cell.text, context).filter((link) => link !== "0");
      for (const link of links) {
        if (typeof link === "string") {
          table.fail(
            row,
            field,
            `names "${link.slice(0, 60)}", which is no task's id or name.`,
            hintFor(link, cell, context),
          );
          continue;
        }
        const { reference, matches, ...relation } = link;
        const [other] = matches;
        if (!other || matches.length > 1) table.fail(row, field, describeAmbiguity(reference, matches), "Use its id.");
        else if (field === "predecessors") task.dependencies.push({ task: other.task.id, ...relation });
        else other.task.dependencies.push({ task: task.id, ...relation });
      }
      return links;
    });
  }
}

/** A link may be written twice, as a predecessor on one row and a successor on another. */
export function dropRepeatedLinks({ task }: TaskRow): void {
  if (task.dependencies.length < 2) return;
  task.dependencies = [...new Map(task.dependencies.map((link) => [JSON.stringify(link), link])).values()];
}
