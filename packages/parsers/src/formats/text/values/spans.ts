// Finds the stretches of a line that name a length of time, and reads their numbers.
import type { EffortUnit } from "@ogive/models";
import { WORK_HOURS } from "@ogive/models/internal";
import { everywhere, matchesIn, pattern } from "../phrase";
import { type At, quoted } from "../reading";
import { FRESH, NUMBER, readNumber, tidy } from "./numbers";

/** One value, a range, or three points. */
export interface Effort {
  readonly points: readonly number[];
  readonly unit: EffortUnit;
}

const KIND =
  "(?:(?:working|work|business|calendar|elapsed|person|man|dev|developer|engineer|full|whole|more|extra)[ -]?)?";
const LONG_UNIT =
  "(?:minute|min|hour|hr|day|week|wk|fortnight|sprint|iteration|month|mth|quarter(?!s? of an? )|year|yr)s?";
export const UNIT = String.raw`(?:${KIND}(?:half[ -]days|${LONG_UNIT}|mos?|[pm]d|[hdw])(?!\p{L}))`;
const WORD_UNIT = String.raw`(?:${KIND}${LONG_UNIT}(?!\p{L}))`;

const HALF = " and a half";
const COUNT = String.raw`(?:\d{1,3} [13]/[234](?![\d/])|(?<=^|[:(,/-] ?)\d{1,3} \d{3}(?![\d.,])|${NUMBER}(?:${HALF})?)`;
const AMOUNT =
  String.raw`(?:half (?:of )?an? ${WORD_UNIT}|(?:a )?half[ -]${WORD_UNIT}|an? ${WORD_UNIT}(?:${HALF})?|\d{1,3}h ?\d\dm?\b(?! ?${UNIT})` +
  String.raw`|${COUNT}\+?[ -]?${UNIT}(?:${HALF}|(?: and | ?\+ ?| )?${NUMBER} ?${UNIT}){0,2})`;
const TERM = `(?:${AMOUNT}|${COUNT})`;
const TO = String.raw`(?: ?(?:-|~|\.\.\.?|/) ?| to | or |,? maybe )`;
const MANY = "(?:a )?couple(?: of)?|(?:a )?few|several|a handful of|some";

const SPAN = pattern`${FRESH}(?:between ${TERM} and ${AMOUNT}|from ${TERM} to ${AMOUNT}|${TERM} ?(?:±|\+/?-|plus or minus|,? give or take) ?(?:${AMOUNT}|${NUMBER} ?%|${COUNT})|an? ${WORD_UNIT} or (?:two|three)\b|(?:${MANY}) ${WORD_UNIT}|${NUMBER}, ?${NUMBER}, ?${AMOUNT}|${AMOUNT}(?:,? maybe | or )${COUNT}(?=$|[,;)](?!\d)|\.(?!\d))|(?:${TERM}${TO}){0,4}${AMOUNT}|${COUNT}(?:${TO}${COUNT}){0,4})`;
const HAS_UNIT = pattern`(?<!\p{L})${UNIT}`;
/** A number that belongs to the word before it, as in `Phase 2 - 3 days`. */
const NAMED_NUMBER =
  /(?:\b(?:tasks?|phase|step|stage|part|item|story|version|release|sprint|wave|level|tier|round|batch|milestone|no\.?) |#)$/i;

export interface Span {
  readonly index: number;
  readonly text: string;
  readonly hasUnit: boolean;
}

/** How much of a span's start is the end of a name, like the 17 of `Java 17 - 3 days`. */
function nameTail(text: string, before: string): number {
  // In `15 to 17 - 5 days` and `8 - 10-12 days` the dash is not the kind that joins the numbers.
  const sides = text.split(" - ");
  if (sides.length === 2 && sides.some((side) => /\d(?:[-/]| to )\d/.test(side))) return text.indexOf(" - ") + 3;
  const [lead = "", first, second] = /^([\d.]+)(?: - |, | to | ?\/ )(?=([\d.]+|an? |half ))/.exec(text) ?? [];
  const followsWord = /\p{L} $/u.test(before) && lead.endsWith(" - ");
  const isReference = followsWord && /\b(?:on|after|by|and|requires|needs) $/i.test(before);
  const isSplit = NAMED_NUMBER.test(before) || isReference || (followsWord && !(Number(first) < Number(second)));
  return isSplit ? lead.length : 0;
}

function spansIn(text: string): Span[] {
  const [wanted, spans]: [RegExp, Span[]] = [everywhere(SPAN), []];
  for (let match = wanted.exec(text); match; match = wanted.exec(text)) {
    const index = match.index + nameTail(match[0], text.slice(Math.max(0, match.index - 12), match.index));
    let end = wanted.lastIndex;
    if (index > match.index) {
      // Without the name's number the span may go on, as in `Wave 1 - 5 days ± 2`.
      wanted.lastIndex = index;
      if (wanted.exec(text)?.index === index) end = Math.max(end, wanted.lastIndex);
      wanted.lastIndex = end;
    }
    spans.push({ index, text: text.slice(index, end), hasUnit: HAS_UNIT.test(text.slice(match.index, end)) });
  }
  return spans;
}

// Several rules in turn ask about the same text, and the search is the dearest part of reading a line.
let latest: { readonly text: string; readonly spans: readonly Span[] } | undefined;

export function findSpans(text: string): readonly Span[] {
  if (latest?.text !== text) latest = { text, spans: spansIn(text) };
  return latest.spans;
}

const DEFAULT_SPRINT_WEEKS = 2;

/** A written unit as so many of one of ours. */
function unitOf(written: string, at: At): readonly [number, EffortUnit] {
  const text = written.toLowerCase();
  if (/sprint|iteration/.test(text)) {
    const weeks = at.reading.sprintWeeks;
    if (!weeks)
      at.assume(`A sprint is taken as ${DEFAULT_SPRINT_WEEKS} weeks.`, 'Add "Sprint length: 3 weeks" for another.');
    return [weeks ?? DEFAULT_SPRINT_WEEKS, "weeks"];
  }
  if (/(?:calendar|elapsed).?d/.test(text)) {
    at.assume("Seven calendar days are taken as five working days.");
    return [5 / 7, "days"];
  }
  if (/(?:calendar|elapsed).?h/.test(text)) {
    at.assume("Hours round the clock are taken as their share of a week of five working days.");
    return [5 / 7 / 24, "days"];
  }
  if (text.startsWith("half")) return [0.5, "days"];
  if (text.includes("fortnight")) return [2, "weeks"];
  if (text.includes("quarter")) return [3, "months"];
  if (/(?:year|yr)s?$/.test(text)) return [12, "months"];
  if (/(?:month|mth|mo)s?$/.test(text)) return [1, "months"];
  if (/(?:minute|min)s?$/.test(text)) return [1, "minutes"];
  return [1, /(?:week|wk|w)s?$/.test(text) ? "weeks" : /(?:day|d)s?$/.test(text) ? "days" : "hours"];
}

/** The same efforts in the smallest of their units. */
export function inOneUnit(efforts: readonly Effort[]): Effort {
  const unit = efforts.map((effort) => effort.unit).reduce((a, b) => (WORK_HOURS[b] < WORK_HOURS[a] ? b : a));
  const scaled = ({ points, unit: own }: Effort): number[] =>
    points.map((point) => tidy((point * WORK_HOURS[own]) / WORK_HOURS[unit]));
  return { points: efforts.flatMap(scaled), unit };
}

const PART = pattern`(half|${COUNT}|an?(?= ))(?: of)?(?: an?(?= ))?\+?[ -]?(${UNIT})?(${HALF})?`;

function readCountText(text: string, at: At): number | undefined {
  if (/^(?:half|an?)$/i.test(text)) return text.length > 2 ? 0.5 : 1;
  const [, whole, above, below] = /^(\d+) (\d)\/(\d)$/.exec(text) ?? [];
  if (whole) return Number(whole) + Number(above) / Number(below);
  const value = readNumber(text.replace(/ and a half$/i, ""), at);
  return value !== undefined && /half$/i.test(text) ? value + 0.5 : value;
}

/** One length, such as `1 week and 2 days`. `unit` serves a bare number. */
function readTerm(term: string, unit: string, at: At): Effort | undefined {
  const text = term.replace(/^a half/i, "half").replace(/(?<=\dh ?\d\d)m?$/i, "min");
  const parts: Effort[] = [];
  for (const [, digits = "", own = unit, half] of matchesIn(text, PART)) {
    const [count, [factor, ours]] = [readCountText(digits, at), unitOf(own, at)];
    // The parts of one length get smaller. "2 days 3 days" is two lengths.
    const before = parts.at(-1);
    if (count === undefined) return undefined;
    if (before && WORK_HOURS[ours] >= WORK_HOURS[before.unit] && !text.includes("+")) return undefined;
    parts.push({ points: [(count + (half ? 0.5 : 0)) * factor], unit: ours });
  }
  if (parts.length === 0) return undefined;
  const { points, unit: smallest } = inOneUnit(parts);
  return { points: [Number(points.reduce((sum, point) => sum + point).toFixed(4))], unit: smallest };
}

const LAST_UNIT = pattern`(?<!\p{L})(${UNIT})(?:${HALF})?$`;

export function unitIn(text: string): string | undefined {
  return (LAST_UNIT.exec(text) ?? HAS_UNIT.exec(text))?.[0].replace(HALF, "");
}

function readTerms(terms: readonly string[], unit: string, at: At): Effort | undefined {
  const efforts = terms.map((term) => readTerm(term, unit, at));
  return efforts.every((effort) => effort !== undefined) ? inOneUnit(efforts) : undefined;
}

const COUNTS_OF_MANY: readonly (readonly [RegExp, readonly number[]])[] = [
  [/couple/i, [1.5, 2, 3]],
  [/few|some/i, [2, 3, 5]],
  [/several|handful/i, [3, 5, 8]],
  [/ or two$/i, [1, 2]],
  [/ or three$/i, [1, 3]],
];
const IN_WORDS = pattern`^(?:${MANY}) |^an? .* or (?:two|three)$`;
const MARGIN = /,? ?(?:±|\+\/?-|plus or minus|give or take) ?/i;
const BETWEEN_TERMS = pattern`(?<!\d \d(?=/))(?:${TO.replace("-", String.raw`-(?!${UNIT}|(?<=ty-)\p{L})`)})`;

function readMargin(middle: string, margin: string, unit: string, at: At): Effort | undefined {
  const percent = margin.endsWith("%") ? readNumber(margin.slice(0, -1).trim(), at) : undefined;
  const effort = readTerms(percent === undefined ? [middle, margin] : [middle], unit, at);
  const [centre = 0, reach = (centre * (percent ?? 0)) / 100] = effort?.points ?? [];
  return effort && { ...effort, points: [Math.max(0, centre - reach), centre, centre + reach].map(tidy) };
}

/** The numbers of a span, in the order written. `plain` is false when the reading is worth reporting. */
export function readSpan(text: string, usualUnit: string, at: At): (Effort & { plain: boolean }) | undefined {
  const unit = unitIn(text) ?? usualUnit;
  const as = (effort: Effort | undefined, plain: boolean): ReturnType<typeof readSpan> =>
    effort && { ...effort, plain };
  const counts = IN_WORDS.test(text) && COUNTS_OF_MANY.find(([words]) => words.test(text))?.[1];
  if (counts) return as(readTerms(counts.map(String), unit, at), false);
  const [middle = "", margin] = text.split(MARGIN);
  if (margin) return as(readMargin(middle, margin, unit, at), false);
  const [, above, below] = /^([13])\/([2348]) ?(?:of )?(?:an? )?(?![a-z ]*s$)[a-z ]+$/i.exec(text) ?? [];
  if (Number(above) < Number(below))
    return as(readTerms([(Number(above) / Number(below)).toFixed(4)], unit, at), false);

  const isCommaList = /^[^,]+, ?[^,]+, ?\d/.test(text) && !/\d,\d{3}\b/.test(text) && !BETWEEN_TERMS.test(text);
  const terms = /^between /i.test(text)
    ? text.slice("between ".length).split(/(?<!hundred) and (?!a half)/i)
    : text.replace(/^from /i, "").split(isCommaList ? /, ?/ : BETWEEN_TERMS);
  if (terms.length > 3) {
    at.fail("bad-estimate", `${quoted(text)} has more than three values.`, "Write low/most likely/high.");
    return undefined;
  }
  return as(readTerms(terms, unit, at), !(terms.length === 2 && text.includes("/")) && !isCommaList);
}
