import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export interface FetchedRate {
  readonly rate: number;
  /** Milliseconds since 1970. */
  readonly fetchedAt: number;
}

const LIFE_MS = 24 * 3_600_000;

function isFresh(entry: Partial<FetchedRate> | null): boolean {
  const age = Date.now() - (typeof entry?.fetchedAt === "number" ? entry.fetchedAt : 0);
  return typeof entry?.rate === "number" && entry.rate > 0 && age >= 0 && age < LIFE_MS;
}

/** The rates of the last 24 hours. A cache that is missing or damaged is an empty one. */
export function readRateCache(file: string): Map<string, FetchedRate> {
  try {
    const entries = Object.entries<FetchedRate>(JSON.parse(readFileSync(file, "utf8")));
    return new Map(entries.filter(([, entry]) => isFresh(entry)));
  } catch {
    return new Map();
  }
}

export function writeRateCache(file: string, rates: ReadonlyMap<string, FetchedRate>): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify(Object.fromEntries(rates)));
    renameSync(draft, file);
  } catch {
    // A home folder that cannot be written only means fetching again next time.
  }
}
