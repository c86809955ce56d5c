import { type Diagnostic, OgiveError } from "@ogive/models";
import { LIMITS } from "@ogive/models/internal";
import { type Event, parseEvents, YAMLException } from "js-yaml";
import { syntaxFault, tooDeep } from "./faults";
import { positionsIn } from "./spots";

function hintFor(reason: string, line: string): string | undefined {
  if (/^ *\t/.test(line) || reason.includes("tab ")) return "Indent with spaces, not tabs.";
  if (/^[\s-]*[\w ]+:\s+(?:[^"'{[].*:(?:\s|$)|[@`%*&!]|\[.*\]\s*\w)/.test(line))
    return "Put a value in quotes if it holds a colon or starts with a sign.";
  if (/flow|end of the stream|deficient/.test(reason))
    return "Look for a bracket or a quote that is not closed, here or above.";
  return /indent|mapping/.test(reason)
    ? "Keys of one mapping, and dashes of one list, must start in the same column."
    : undefined;
}

function faultOf({ reason, mark }: YAMLException, text: string): Diagnostic {
  const place = positionsIn(text)(Math.min(mark?.position ?? 0, text.trimEnd().length));
  const line = text.split("\n", place.line).at(-1)?.slice(0, 500) ?? "";
  return { ...(/maxDepth/.test(reason) ? tooDeep() : syntaxFault("YAML", reason, hintFor(reason, line))), ...place };
}

export function eventsOf(text: string): Event[] {
  try {
    // The parser counts a few levels more than there are; the exact limit is checked as the data is built.
    return parseEvents(text, { maxDepth: 2 * LIMITS.nesting + 4 });
  } catch (error) {
    throw error instanceof YAMLException ? new OgiveError([faultOf(error, text)]) : error;
  }
}
