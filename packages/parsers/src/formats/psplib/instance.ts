import type { Findings } from "../../imported/findings";
import { type Row, type Section, sectionOf } from "./sections";

export interface Job {
  readonly number: number;
  readonly duration: number;
  /** In the order of `Instance.resources`. */
  readonly demands: readonly number[];
  readonly predecessors: number[];
  readonly precedenceLine: number;
  readonly requestLine: number;
}

export interface Instance {
  readonly jobs: readonly Job[];
  readonly resources: readonly { readonly id: string; readonly capacity: number; readonly line: number }[];
  readonly releaseDate: number;
  readonly dueDate: number;
  readonly tardinessCost: number;
}

const TITLES = {
  "PRECEDENCE RELATIONS": /^\s*PRECEDENCE RELATIONS/i,
  "REQUESTS/DURATIONS": /^\s*REQUESTS\/DURATIONS/i,
  RESOURCEAVAILABILITIES: /^\s*RESOURCE ?AVAILABILITIES/i,
};

function byJob({ rows }: Section, findings: Findings): Map<number, Row> {
  const found = new Map<number, Row>();
  for (const row of rows) {
    const [number = 0] = row.cells;
    if (found.has(number)) findings.fail("duplicate-id", `Job ${number} is listed twice.`, { line: row.line });
    found.set(number, row);
  }
  return found;
}

function refuseModes({ rows }: Section, findings: Findings): void {
  const row = rows.find(({ cells }) => (cells[1] ?? 1) > 1);
  if (!row) return;
  const hint = "Ogive reads single-mode instances (.sm).";
  findings.fail("not-supported", `Job ${row.cells[0]} has ${row.cells[1]} modes.`, { line: row.line, hint });
}

function jobsOf(precedence: Section, requests: Section, findings: Findings): Job[] {
  const [links, needs] = [byJob(precedence, findings), byJob(requests, findings)];
  const jobs = new Map<number, Job>();
  for (const [number, { line, cells }] of needs) {
    const [, , duration = 0, ...demands] = cells;
    const precedenceLine = links.get(number)?.line;
    if (precedenceLine === undefined) findings.fail("missing-row", `Job ${number} has no precedence row.`, { line });
    if (cells.length !== 3 + requests.resources.length) {
      const expected = `its number, mode, duration and ${requests.resources.length} demands`;
      findings.fail("bad-value", `Job ${number} needs ${expected}, but has ${cells.length} values.`, { line });
    }
    jobs.set(number, {
      number,
      duration,
      demands,
      predecessors: [],
      precedenceLine: precedenceLine ?? line,
      requestLine: line,
    });
  }
  for (const [number, { line, cells }] of links) {
    const [, , count, ...successors] = cells;
    if (!jobs.has(number)) findings.fail("missing-row", `Job ${number} has no duration row.`, { line });
    if (count !== successors.length) {
      findings.fail(
        "bad-value",
        `Job ${number} should have ${count ?? "a count of"} successors, but lists ${successors.length}.`,
        { line },
      );
    }
    for (const successor of new Set(successors)) {
      if (!links.has(successor)) findings.fail("unknown-task", `There is no job ${successor}.`, { line });
      jobs.get(successor)?.predecessors.push(number);
    }
  }
  return [...jobs.values()];
}

function resourcesOf(requests: Section, available: Section, findings: Findings): Instance["resources"] {
  const [row, line] = [available.rows[0], available.rows[0]?.line ?? available.line];
  const ids = requests.resources;
  if (available.rows.length > 1 || (row?.cells.length ?? 0) !== ids.length || `${available.resources}` !== `${ids}`) {
    findings.fail("bad-value", `Expected one row with the capacities of ${ids.join(", ")}.`, { line });
  }
  return ids.map((id, column) => ({ id, capacity: row?.cells[column] ?? 0, line }));
}

function checkJobCount(lines: readonly string[], count: number, findings: Findings): void {
  const index = lines.findIndex((text) => /^\s*jobs\b[^:]*:\s*\d+/i.test(text));
  const stated = Number(lines[index]?.split(":")[1] ?? count);
  if (stated === count) return;
  findings.fail("missing-row", `The header counts ${stated} jobs, but the tables hold ${count}.`, { line: index + 1 });
}

/** Throws every problem of the file at once. */
export function readInstance(text: string, findings: Findings): Instance {
  const lines = text.split(/\r\n?|\n/);
  const [precedence, requests, available] = Object.entries(TITLES).map(
    ([name, title]) =>
      sectionOf(lines, title, findings) ??
      findings.fail("truncated", `The section ${name} is missing.`, {
        line: lines.length,
        hint: "Is the file complete?",
      }),
  ) as [Section, Section, Section];
  if (precedence) refuseModes(precedence, findings);
  findings.stopOnProblems();

  const jobs = jobsOf(precedence, requests, findings);
  checkJobCount(lines, jobs.length, findings);
  const resources = resourcesOf(requests, available, findings);
  const [, , releaseDate = 0, dueDate = 0, tardinessCost = 0] =
    sectionOf(lines, /^\s*PROJECT INFORMATION/i, findings)?.rows[0]?.cells ?? [];
  findings.stopOnProblems();
  return { jobs, resources, releaseDate, dueDate, tardinessCost };
}
