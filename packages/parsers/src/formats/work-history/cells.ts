import { OgiveError } from "@ogive/models";
import { dateOfDay, type NumberReader, quote, readEstimate, refuse, WORK_HOURS } from "@ogive/models/internal";

export function isBlank(cell: string): boolean {
  return /^(?:|-|–|\?|n\/?a|#n\/a|null|none|nan)$/i.test(cell);
}

/** A bare number as it stands, or the hours in `1:30` or `2d 4h`. */
function lengthIn(cell: string, readNumber: NumberReader): { value: number; isBare: boolean } | undefined {
  const bare = readNumber(cell);
  if (bare !== undefined) return { value: bare, isBare: true };
  const [, hours, minutes, seconds = 0] = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$/.exec(cell) ?? [];
  if (hours) return { value: Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600, isBare: false };
  const { low, high, unit = "hours" } = readEstimate(cell, readNumber) ?? {};
  return low !== undefined && low === high ? { value: low * WORK_HOURS[unit], isBare: false } : undefined;
}

/** Undefined for a blank. `hoursInOne` is asked only for a bare number. */
export function readHours(cell: string, readNumber: NumberReader, hoursInOne: () => number): number | undefined {
  if (isBlank(cell)) return undefined;
  const length = lengthIn(cell, readNumber);
  if (!length || !(length.value >= 0 && length.value < Infinity)) {
    refuse("bad-value", `${quote(cell)} is no length of time.`, {
      hint: "Write one number, such as 6, 1:30 or 2 days.",
    });
  }
  return length.value * (length.isBare ? hoursInOne() : 1);
}

/** A spreadsheet's count of days since 30 December 1899, for the years 1982 to 2091. */
export function serialDate(cell: string): string | undefined {
  return /^[3-6]\d{4}(?:[.,]\d+)?$/.test(cell) ? dateOfDay(Number(cell.slice(0, 5)) - 25_569) : undefined;
}

/** What `read` gives, or nothing where it refuses. */
export function attempt<Value>(read: () => Value, onRefusal: (error: OgiveError) => void): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof OgiveError)) throw error;
    onRefusal(error);
    return undefined;
  }
}
