import { type Diagnostic, formatDiagnostic, OgiveError, parseProject } from "../../src/index";

export function problemsOf(attempt: () => unknown): readonly Diagnostic[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (error instanceof OgiveError) return error.diagnostics;
    throw error;
  }
}

/** A plan of these tasks, each an hour long unless it says otherwise. */
export function plan(tasks: object[], { project = {}, ...sections }: Record<string, unknown> = {}) {
  return {
    project: { start_date: "2027-03-01", ...(project as object) },
    tasks: tasks.map((task, index) => ({ id: "abcdefgh"[index], estimate: 1, ...task })),
    ...sections,
  };
}

export function errorsOf(data: unknown, options = {}) {
  return problemsOf(() => parseProject(data, options)).map((found) => formatDiagnostic(found).replace("error: ", ""));
}

export function warningsOf(data: unknown) {
  const lines: string[] = [];
  parseProject(data, { onWarning: (found) => lines.push(formatDiagnostic(found).replace("warning: ", "")) });
  return lines;
}
