// Groups lines into blocks: a task, a person or a risk, each with the lines that belong to it.
import { CALENDAR_FIELDS } from "./blocks/calendars";
import { PERSON_FIELDS } from "./blocks/people";
import { isRiskSentence, RISK_FIELDS } from "./blocks/risks";
import { readSetting } from "./blocks/settings";
import { readSprintSetting } from "./blocks/sprints";
import { hasEstimate, isAllFacts, isTaskField, RISK_HEADER, startsWithTask } from "./blocks/tasks";
import { Entry, isField } from "./entry";
import type { Line } from "./lines";
import { pattern, trimmed } from "./phrase";
import { At, type Reading } from "./reading";
import { isAboutTask } from "./statements";
import { choiceOf } from "./values/numbers";

type Kind = "task" | "person" | "risk" | "calendar" | "sprints" | "history" | "override" | "loose";

export interface Block {
  readonly kind: Kind;
  /** Without the words that announce the block. */
  readonly head: Line;
  readonly lines: Line[];
  /** Announced, as by `Task 1:`, and not just an item of a list. */
  readonly announced: boolean;
  readonly isPhase?: boolean;
  /** The line after which its list began, unless a heading announced the list as one of tasks. */
  readonly list?: Line;
  readonly inTaskSection?: boolean;
}

const LABEL = String.raw`[ _-]?#?(\d{1,6}(?:\.\d{1,3}){0,4}|(?<= )[a-z](?![\p{L}\d]))`;
const SENTENCE =
  "(?:depend|is |are |takes |will |should |must |can|needs |requires |starts |comes |follows |blocks |and |now |has |runs |after |before |->|→)";
const THEN_TEXT = `(?: ?[:.)] ?| - |$| (?!${SENTENCE}))(.*)$`;

const HEADERS: readonly (readonly [Kind | "phase", RegExp])[] = [
  ["task", pattern`^(?:task|step|story|ticket|item|activity|work package|wp|t(?=\d))${LABEL}${THEN_TEXT}`],
  ["task", pattern`^(?:task|story)(): (.*)$`],
  ["phase", pattern`^(?:phase|stage|epic)${LABEL}${THEN_TEXT}`],
  ["person", pattern`^(?:resource|person|(?:team )?member|developer|engineer)${LABEL}(?: ?[:.)] ?| - |$)(.*)$`],
  ["person", pattern`^(?:resource|person|team member)(): (.+)$`],
  ["calendar", pattern`^calendar()(?: \d+)?(?: ?: ?| - | (?=\S+:$)|$)(.*)$`],
  ["sprints", pattern`^sprint (?:planning|settings|setup)()(?: ?: ?|$)(.*)$`],
  ["override", pattern`^(?:future )?(?:sprint )?override(?: (?:for )?(?:sprint )?#?(\d{1,4}))?(?: ?: ?|$)(.*)$`],
  ["history", pattern`^(?:sprint history|past sprint|history) #?([^:]{1,40}?)(?: ?: ?|$)(.*)$`],
  ["history", pattern`^sprint history: (\p{L}[^,:]{0,30})()$`],
  [
    "history",
    pattern`^(sprint \d{1,6})(?:: ?| - )(?=.*(?:done|completed|delivered|velocity|carr)|[\d.]+ ?(?:points|pts|tasks|items)?$)(.*)$`,
  ],
];

const SECTIONS = {
  task: "(?:the |project )?(?:tasks?(?: list)?|work(?: breakdown| items)?|backlog|plan|steps|to ?do|scope|deliverables|stories|activities)",
  person: "(?:the |our |project )?(?:team(?: members)?|people|resources|staff(?:ing)?)",
  risk: "(?:project |known |key |main )?risks",
  history: "(?:sprint|velocity) history|(?:past|previous|recent) sprints|history",
  loose:
    "notes?|assumptions|out of scope|not in scope|non goals|goals|objectives|background|context|(?:open )?questions|dependencies|constraints|settings|overview|stakeholders",
};

function announcedBy(line: Line): Block | undefined {
  const risk = RISK_HEADER.exec(line.text);
  if (risk && !/^(?:project )?risks:?$/i.test(line.text)) {
    return { kind: "risk", head: { ...line, text: risk[2] ?? "" }, lines: [], announced: true };
  }
  for (const [kind, header] of HEADERS) {
    const [, label, text] = header.exec(line.text) ?? [];
    if (text === undefined) continue;
    const isTask = kind === "task" || kind === "phase";
    const head = { ...line, text, label: (isTask ? label?.toLowerCase() : label) || line.label };
    return { kind: isTask ? "task" : kind, head, lines: [], announced: true, isPhase: kind === "phase" };
  }
  return undefined;
}

function isSetting(text: string, at: At): boolean {
  return readSetting(text, new Entry(0), at.trial()) || readSprintSetting(text, new Entry(0), at.trial(), false);
}

function isOwnField({ kind }: Block, text: string, at: At): boolean {
  if (kind === "task") return isTaskField(text, at) || isField(RISK_FIELDS, text, at) || isAllFacts(text, at);
  if (kind === "sprints") return readSprintSetting(text, new Entry(0), at.trial(), true);
  if (kind === "history" || kind === "override") return /^[^:]{1,24}:/.test(text) && !isSetting(text, at);
  const fields = { person: PERSON_FIELDS, risk: RISK_FIELDS, calendar: CALENDAR_FIELDS, loose: [] }[kind];
  return isField(fields, text, at);
}

/** Whether a line that could open a block of its own is a field of this one: a task's risk, a person's calendar. */
function isNested(block: Block, line: Line, inner: Block): boolean {
  const isAttached =
    line.indent > block.head.indent || (!line.spaced && (block.announced || line.marker !== block.head.marker));
  if (block.kind === "person")
    return inner.kind === "calendar" && isAttached && (line.marker === "bullet" || !line.spaced);
  if (block.kind === "risk") return inner.kind === "task" && !inner.head.label && isAttached;
  if (block.kind !== "task") return false;
  if (inner.kind === "risk") return isAttached && !/^project/i.test(line.text);
  const isValue =
    line.marker === "bullet" && inner.head.text === "" && !line.text.endsWith(":") && block.lines.length > 0;
  return inner.kind === "person" ? isAttached && !inner.head.label : isValue;
}

const LABELLED = /^(?:[^:]{1,24}:|depends |blocked |size |story points )/i;

function belongsTo(block: Block, line: Line, at: At): boolean {
  const { head, kind, announced, lines } = block;
  if (line.marker === "heading") return false;
  if (kind === "loose")
    return (
      line.marker === "none" &&
      line.indent > head.indent &&
      !head.text.endsWith(":") &&
      isOwnField({ ...block, kind: "task" }, line.text, at)
    );
  if (line.indent > head.indent || (head.label && line.label?.startsWith(`${head.label}.`))) return true;
  if (line.marker === "number") return block.isPhase === true;
  if (line.marker === "bullet") {
    const isOwn = isOwnField(block, line.text, at);
    // Beside a bullet of the same rank, only a label tells a field from the next item.
    if (head.marker === "bullet") return isOwn && LABELLED.test(line.text) && !isSetting(line.text, at);
    if (!announced && !isOwn && !isRiskSentence(line.text) && [head, line].every(({ text }) => hasEstimate(text, at)))
      return false;
    return !line.spaced || lines.length === 0 || (kind === "task" && announced) || isOwn;
  }
  const isOwn = isOwnField(block, line.text, at);
  // "Testing depends on task 2" below a list is about Testing, whichever item came last.
  if (!isOwn && kind === "task" && (!announced || /^task ?\d/i.test(line.text)) && isAboutTask(line.text)) return false;
  if (!isSetting(line.text, at))
    return isOwn || (!line.spaced && (announced || head.marker !== "none") && !line.text.endsWith(":"));
  return isOwn && !line.spaced && announced && lines.every((above) => above.marker === "none");
}

/** A single `#` starts a comment, unless it stands alone and reads as a heading. */
function isComment(line: Line, index: number, lines: readonly Line[]): boolean {
  const next = lines[index + 1];
  return (
    line.remark === true &&
    ((next?.remark === true && !next.spaced) || (lines[index - 1]?.remark === true && !line.spaced))
  );
}

export interface Outline {
  readonly blocks: readonly Block[];
  /** The first line, if it is a heading. */
  readonly title?: Line;
}

export function outlineOf(allLines: readonly Line[], reading: Reading): Outline {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let section: Kind | undefined;
  let list: Line | undefined;
  let title: Line | undefined;

  allLines.forEach((line, index) => {
    if (isComment(line, index, allLines)) return;
    const at = new At(reading, line.number);
    const isTitled = line.marker === "heading" || line.marker === "none";
    const heading = isTitled
      ? (choiceOf(trimmed(line.text.replace(/[─═]/g, "")).slice(0, 40), SECTIONS) as Kind | undefined)
      : undefined;
    const isTaskPart =
      open?.kind === "task" &&
      line.marker === "none" &&
      (line.indent > open.head.indent || (!line.spaced && open.announced));
    const next = allLines[index + 1]?.text ?? "";
    const isOwnList = open?.kind === "task" && open.announced && /^dependencies/i.test(line.text) && !isAboutTask(next);
    if (
      heading &&
      !isOwnList &&
      !(isTaskPart && heading !== "task" && heading !== "history" && !/^project/i.test(line.text))
    ) {
      [section, open, list] = [heading, undefined, undefined];
      return;
    }
    const announced = announcedBy(line);
    if (open && (announced ? isNested(open, line, announced) : heading || belongsTo(open, line, at))) {
      open.lines.push(line);
    } else if (announced && !(line.remark && announced.kind !== "task")) {
      open = announced;
      if (announced.kind !== section) section = undefined;
      blocks.push(open);
    } else if (line.remark && index === 0 && !isSetting(line.text, at)) {
      title = line;
    } else if (!line.remark || (index === 0 && line.text.includes(":"))) {
      const kind = kindOf(line, section, at);
      if (kind === "loose" && line.marker !== "bullet" && line.marker !== "number") {
        list = line;
        if (
          line.marker === "heading" ||
          line.text.endsWith(":") ||
          (line.spaced && section !== "task" && blocks.at(-1)?.kind === section)
        )
          section = undefined;
      }
      open = {
        kind,
        head: line,
        lines: [],
        announced: line.marker === "heading",
        ...(section === "task" ? { inTaskSection: true } : { list }),
      };
      blocks.push(open);
    }
  });
  return { blocks, title };
}

function kindOf(line: Line, section: Kind | undefined, at: At): Kind {
  const { text, marker } = line;
  if (isSetting(text, at) && (marker === "none" || marker === "heading" || text.includes(":"))) return "loose";
  if (isRiskSentence(text) && !startsWithTask(text, at)) return "risk";
  if (marker === "heading") return line.label ? "task" : "loose";
  if (marker !== "none") return section ?? "task";
  return section && section !== "task" && !line.spaced && !text.endsWith(":") ? section : "loose";
}
