import type * as z from "zod/mini";
import { type Diagnostic, problem } from "../diagnostics";
import { listOf, quote } from "../prose";
import { didYouMean, suggest } from "../suggest";
import { run } from "./custom";
import { mismatch, repeated } from "./mismatch";
import { looseKey, notesOf, Unreadable } from "./notes";
import { type SpellingOptions, withSpelling } from "./spelling";

export type Path = readonly (string | number)[];
type Issue = z.core.$ZodRawIssue;

export interface Checked<Value> {
  /** Has the schema's shape even when there are problems: blanks stand in for what could not be read. */
  readonly value: Value;
  readonly problems: Diagnostic[];
  /** Whether a field, something in it or something that holds it has a problem, so that it deserves no second one. */
  isFaulty(path: Path): boolean;
}

const SYNCHRONOUS = { async: false };

const pathOf = (issue: Issue): Path => (issue.path ?? []) as Path;

/** Zod reads no entry of a list that is too long. */
function isOverlong(issue: Issue): boolean {
  return issue.code === "too_big" && issue.origin === "array";
}

function blankFor(issue: Issue): unknown {
  if (isOverlong(issue)) return [];
  if (issue.code === "invalid_value") return issue.values[0];
  if (issue.expected === "object") return withBlanks(run(issue.inst as z.core.$ZodType, {}, SYNCHRONOUS));
  const blanks: Record<string, unknown> = { array: [], record: {}, string: "", number: Number.NaN, boolean: false };
  return blanks[String(issue.expected)];
}

function withBlanks({ value, issues }: z.core.ParsePayload): unknown {
  const root: Record<string | number, unknown> = { value };
  for (const issue of issues) {
    if (issue.code !== "invalid_type" && issue.code !== "invalid_value" && !isOverlong(issue)) continue;
    const path = ["value", ...pathOf(issue)];
    const holder = path.slice(0, -1).reduce((parent, key) => parent?.[key] as typeof root, root);
    if (holder) holder[path.at(-1) as string] = blankFor(issue);
  }
  return root.value;
}

function meantKey(written: string, record: z.core.$ZodObject): string | undefined {
  const { aliases = {}, confusions = {}, keyOf } = notesOf(record);
  const confused = Object.entries(confusions).find(([word]) => looseKey(word) === looseKey(written));
  const nearest = suggest(written, [...Object.keys(record._zod.def.shape), ...Object.keys(aliases)]);
  return keyOf?.(written) ?? confused?.[1] ?? (nearest && keyOf?.(nearest));
}

function unknownKey(written: string, record: z.core.$ZodObject, meant: string | undefined): Diagnostic {
  const known = notesOf(record).keyOf?.(written);
  if (known) return repeated(written, known);
  const keys = Object.keys(record._zod.def.shape);
  let hint = keys.length <= 12 ? `The keys here are ${listOf(keys, "and")}.` : "A key of your own must start with x-.";
  if (/^\d/.test(written))
    hint = "Inside { }, a comma ends a value: write the number with a decimal point, or in quotes.";
  return problem("unknown-key", `Unknown key ${quote(written)}.`, { hint: meant ? `Did you mean "${meant}"?` : hint });
}

function hintFor(issue: Issue, found: unknown): string | undefined {
  if (issue.code === "invalid_value" && typeof found === "string") return didYouMean(found, issue.values.map(String));
  const isPercent = issue.code === "too_big" && issue.maximum === 1 && Number(found) >= 2 && Number(found) <= 100;
  return isPercent ? `For ${found} percent, write ${Number(found) / 100}.` : undefined;
}

function describe(issue: Issue): Diagnostic {
  const found: unknown = issue.input;
  if (found instanceof Unreadable) return found.reason;
  const { expected } = notesOf(issue.inst);
  const key = pathOf(issue).at(-1);
  if (found === undefined && typeof key === "string" && issue.code !== "custom") {
    return problem(
      "missing-key",
      `The key ${quote(key)} is missing.`,
      expected ? { hint: `It takes ${expected}.` } : {},
    );
  }
  if (expected) return mismatch(expected, found, hintFor(issue, found));
  const { code = "bad-value", ...details } = (issue.params ?? {}) as { code?: string; hint?: string };
  return problem(code, issue.message ?? "This value is not allowed here.", details);
}

function faultFinder(paths: readonly Path[]): (path: Path) => boolean {
  const keysAlong = (path: Path): string[] => [...path, ""].map((_, depth) => path.slice(0, depth).join("\n"));
  const faulty = new Set(paths.map((path) => path.join("\n")));
  const holders = new Set(paths.flatMap(keysAlong));
  return (path) => faulty.size > 0 && (holders.has(path.join("\n")) || keysAlong(path).some((key) => faulty.has(key)));
}

/** Reads data by a schema, and gives every problem in the user's words, each with its path. */
export function checkShape<Value>(
  schema: z.core.$ZodType<Value>,
  data: unknown,
  options: SpellingOptions = {},
): Checked<Value> {
  const result = withSpelling(options, () => run(schema, data, SYNCHRONOUS));
  const problems: Diagnostic[] = [];
  const faults: Path[] = [];
  const misspelt = new Set<string>();
  for (const issue of result.issues) {
    if (issue.code !== "unrecognized_keys") continue;
    for (const written of issue.keys) {
      const record = issue.inst as z.core.$ZodObject;
      const meant = meantKey(written, record);
      problems.push({ ...unknownKey(written, record, meant), path: [...pathOf(issue), written] });
      if (meant === undefined) continue;
      faults.push([...pathOf(issue), meant]);
      misspelt.add([...pathOf(issue), meant].join("\n"));
    }
  }
  const reported = new Set<string>();
  for (const issue of result.issues) {
    const path = pathOf(issue);
    const place = path.join("\n");
    // One message a field, and none for a key that is missing only because it is misspelt.
    const isEcho =
      issue.code !== "custom" && (reported.has(place) || (issue.input === undefined && misspelt.has(place)));
    if (issue.code === "unrecognized_keys" || isEcho) continue;
    reported.add(place);
    faults.push(path);
    problems.push({ ...describe(issue), path });
  }
  return { value: withBlanks(result) as Value, problems, isFaulty: faultFinder(faults) };
}
