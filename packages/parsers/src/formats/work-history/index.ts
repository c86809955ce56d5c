import type { WarningHandler, WorkHistory } from "@ogive/models";
import { type EffortUnit, type LearnedModel, parseLearnedModel, type SpellingOptions } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import { loadSource, type Source, sourceOf } from "../../source";

export interface WorkHistoryOptions extends SpellingOptions {
  /** The header of `completed`, `estimate` or `actual`, where it is not recognised. */
  readonly columns?: Readonly<Record<string, string>>;
  /** The columns to learn from. When absent: all that are no id, no date and no outcome. */
  readonly features?: readonly string[];
  /** The unit of bare numbers whose header names none. */
  readonly unit?: EffortUnit;
  readonly onWarning?: WarningHandler;
  /** Told which columns were read as what. */
  readonly onNote?: (note: string) => void;
}

/** Reads a table of finished tasks, with their actual effort and whatever was known of them beforehand. */
export async function readWorkHistory(
  content: Uint8Array | string,
  options: WorkHistoryOptions & { readonly name?: string } = {},
): Promise<WorkHistory> {
  return (await import("./table")).historyIn(sourceOf(content, options.name ?? "history"), options);
}

export async function loadWorkHistory(path: string, options: WorkHistoryOptions = {}): Promise<WorkHistory> {
  return (await import("./table")).historyIn(await loadSource(path), options);
}

function modelIn(source: Source): LearnedModel {
  const text = source.text();
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    refuse("not-a-model", "This is not a duration model, or it is cut short.", {
      file: source.name,
      hint: "Write it again with `ogive calibrate`.",
    });
  }
  return parseLearnedModel(data, { file: source.name });
}

/** Reads the file that `ogive calibrate` writes. */
export async function loadLearnedModel(path: string): Promise<LearnedModel> {
  return modelIn(await loadSource(path));
}

/** `loadLearnedModel` for content in hand. `name` is what messages call it. */
export async function readLearnedModel(
  content: Uint8Array | string,
  { name = "model" }: { readonly name?: string } = {},
): Promise<LearnedModel> {
  return modelIn(sourceOf(content, name));
}
