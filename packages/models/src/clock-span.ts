import { ELAPSED_HOURS } from "./units";

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(?:s|secs?|seconds?)$/, 1 / 3600],
  [/^(?:m|mins?|minutes?)$/, ELAPSED_HOURS.minutes],
  [/^(?:h|hrs?|hours?)$/, ELAPSED_HOURS.hours],
  [/^(?:d|days?)$/, ELAPSED_HOURS.days],
  [/^(?:w|wks?|weeks?)$/, ELAPSED_HOURS.weeks],
  [/^(?:mos?|months?)$/, ELAPSED_HOURS.months],
];

// A comma before three digits could be either mark, so it does not match.
const PART = /(\d+(?:\.\d+|,\d{1,2})?|\.\d+)\s*([a-z]+)\.?[\s,]*(?:and\s+(?=[\d.]))?/gy;

/** The clock hours in `5 min`, `1h30m` or `1 hour and 25 minutes`. Undefined for any other text. */
export function clockHoursIn(text: string): number | undefined {
  const plain = text.trim().toLowerCase();
  let [hours, read] = [0, 0];
  for (const [part, count = "", word = ""] of plain.matchAll(PART)) {
    hours += Number(count.replace(",", ".")) * (UNITS.find(([spelling]) => spelling.test(word))?.[1] ?? Number.NaN);
    read += part.length;
  }
  return read > 0 && read === plain.length && Number.isFinite(hours) ? hours : undefined;
}
