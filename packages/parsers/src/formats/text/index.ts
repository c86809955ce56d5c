import type { Reading, ReadOptions } from "../../options";
import type { Source } from "../../source";
import { projectOf } from "./generate";

export async function read(source: Source, options: ReadOptions): Promise<Reading> {
  const { project, notes, written } = projectOf(source, { ...options, asOf: options.asOf?.slice(0, 10) });
  for (const note of notes) options.onWarning?.(note);
  return { data: project, locate: (path) => ({ line: written.lineOf(path) }) };
}
