import type { Dependency, Lag, LinkType } from "@ogive/models";
import type { Caveat, Findings } from "../../imported/findings";
import { elapsedSpan, workingSpan } from "../../imported/spans";
import { type Element, isElapsedFormat, plainFormat, TENTHS_IN_HOUR } from "./element";
import type { OutlineEntry } from "./outline";

const LINK_TYPES: Readonly<Record<string, LinkType>> = { 0: "FF", 1: "FS", 2: "SF", 3: "SS" };
const PERCENT_FORMATS = [19, 20];

const DANGLING: Caveat = {
  code: "link-dropped",
  message: "Links from tasks that are not in the file are left out; they lead to",
};

const WITHIN_SUMMARY: Caveat = {
  code: "link-dropped",
  message: "Links between a summary and its own tasks, which Microsoft Project forbids, are left out; they lead to",
};

function liesWithin(inner: OutlineEntry, outer: OutlineEntry): boolean {
  let above = outer.isSummary ? inner.parent : undefined;
  while (above && above.level > outer.level) above = above.parent;
  return above === outer;
}

function lagOf(link: Element, hoursPerDay: number): Lag | undefined {
  const amount = link.number("LinkLag");
  if (!amount) return undefined;
  const format = plainFormat(link.number("LagFormat"));
  const elapsed = isElapsedFormat(format);
  if (PERCENT_FORMATS.includes(format)) return { value: amount, unit: "percent", ...(elapsed && { elapsed }) };
  return elapsed ? elapsedSpan(amount / TENTHS_IN_HOUR) : workingSpan(amount / TENTHS_IN_HOUR, hoursPerDay);
}

export function readLinks(
  entry: OutlineEntry,
  outline: ReadonlyMap<string, OutlineEntry>,
  hoursPerDay: number,
  findings: Findings,
): Dependency[] {
  const { element, label } = entry;
  return element.all("PredecessorLink").flatMap((link): Dependency[] => {
    const uid = link.text("PredecessorUID");
    // Some tools write an empty link on every task without predecessors.
    if (uid === undefined && !link.flag("CrossProject")) return [];
    const predecessor = outline.get(uid ?? "");
    if (!predecessor) findings.note(DANGLING, label);
    if (!predecessor?.isActive) return [];
    if (liesWithin(entry, predecessor) || liesWithin(predecessor, entry)) {
      findings.note(WITHIN_SUMMARY, label);
      return [];
    }
    const lag = lagOf(link, hoursPerDay);
    return [{ task: predecessor.id, type: link.choice("Type", LINK_TYPES) ?? "FS", ...(lag && { lag }) }];
  });
}
