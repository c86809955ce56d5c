import { type Diagnostic, OgiveError, type StoredDates, type Task } from "@ogive/models";
import { type ReadProjectOptions, readProject } from "../../src/index";

/** Reads a file, with what was said about it and a way to find its tasks. */
export async function imported(content: string | Uint8Array, options: ReadProjectOptions = {}) {
  const warnings: Diagnostic[] = [];
  const storedDates: StoredDates[] = [];
  const project = await readProject(content, {
    onWarning: (warning) => warnings.push(warning),
    onStoredDates: (stored) => storedDates.push(stored),
    ...options,
  });
  return {
    project,
    warnings,
    stored: storedDates[0],
    ids: project.tasks.map(({ id }) => id),
    task: (id: string | number) => project.tasks.find((task) => task.id === String(id)) as Task,
    warning: (code: string) => warnings.find((warning) => warning.code === code)?.message,
  };
}

export async function problemsOf(content: string | Uint8Array, options: ReadProjectOptions = {}) {
  const error = await readProject(content, options).catch((thrown: unknown) => thrown);
  if (error instanceof OgiveError) return error.diagnostics;
  throw error instanceof Error ? error : new Error("The file was read without a problem.");
}

export function fixed(value: number, unit?: string) {
  return { low: value, expected: value, high: value, ...(unit && { unit }) };
}
