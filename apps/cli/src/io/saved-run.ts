import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { type ResultsSnapshot, restoreResults, snapshotResults } from "@ogive/core";
import { isSavedRun } from "@ogive/exporters/internal";
import { decodeSavedRun, encodeSavedRun, type SavedRunOptions } from "@ogive/exporters/saved-run";
import type { ForecastReport } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import type { ForecastRun } from "../forecast/present";
import { readStdin, STDIN_NAME } from "./read";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  ERR_FS_FILE_TOO_LARGE: "it is over the limit of 2 GiB",
};

/** A saved run grows with its iterations, so the limit on the size of a plan does not hold for it. */
function bytesOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    if (cause === undefined) throw error;
    return refuse("cannot-read", `The saved run cannot be read: ${cause}.`, { file });
  }
}

/** False also for what cannot be read, which the reader of plans explains, and for a pipe, which a look would drain. */
export function holdsSavedRun(file: string): boolean {
  let handle: number | undefined;
  try {
    if (!statSync(file).isFile()) return false;
    handle = openSync(file, "r");
    const start = new Uint8Array(32);
    return isSavedRun(start.subarray(0, readSync(handle, start)));
  } catch {
    return false;
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

export async function readSavedRun(file: string): Promise<ForecastRun & { readonly options?: SavedRunOptions }> {
  const [bytes, name] = file === "-" ? [await readStdin(), STDIN_NAME] : [bytesOf(file), file];
  const { snapshot, ...saved } = decodeSavedRun<ResultsSnapshot>(bytes, name);
  return { ...saved, results: restoreResults(snapshot) };
}

const KEPT_FLAGS = [
  "targetDate",
  "targetBudget",
  "criticalPaths",
  "numberBins",
  "fullCostDetail",
  "includeHistoricBase",
  "precision",
  "sickness",
] as const;

/** The file that `-f msgpack` writes. Of the flags it keeps those that shape a report, and no path. */
export function savedRunOf(
  { results, ...run }: ForecastRun,
  report: ForecastReport,
  flags: SavedRunOptions,
): Uint8Array {
  const options: SavedRunOptions = Object.fromEntries(KEPT_FLAGS.map((name) => [name, flags[name]]));
  const { date, ogive_version } = report.simulation;
  return encodeSavedRun({
    ...run,
    snapshot: snapshotResults(results),
    origin: { date, ogive_version },
    options,
  });
}
