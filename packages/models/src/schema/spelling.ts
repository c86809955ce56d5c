import { type DateOrder, dateReader } from "../spelling/dates";
import { type DecimalMark, type NumberReader, numberReader } from "../spelling/numbers";

export interface SpellingOptions {
  /** Settles dates such as `03/04/2027`. */
  readonly dateOrder?: DateOrder;
  /** Settles numbers such as `1,250`. */
  readonly decimal?: DecimalMark;
}

interface Readers {
  readonly date: (text: string) => string | undefined;
  readonly number: NumberReader;
}

function readersOf(dates: Iterable<string>, numbers: Iterable<string>, options: SpellingOptions): Readers {
  return { date: dateReader(dates, options), number: numberReader(numbers, { ...options, pointIsUsual: true }) };
}

// Zod hands a transform no context of the caller's. Parsing is synchronous, so a variable can carry it.
let active: Readers | undefined;

/** The readers of the document being parsed. */
export function readers(): Readers {
  return active ?? readersOf([], [], {});
}

function using<Result>(chosen: Readers, parse: () => Result): Result {
  const outer = active;
  active = chosen;
  try {
    return parse();
  } finally {
    active = outer;
  }
}

/**
 * Parses a document whose dates and numbers settle one another's spelling. Only the schema knows which texts those are
 * (`10/15/30` may be an estimate), so a first pass collects them, and a second follows if any was in doubt.
 */
export function withSpelling<Result>(options: SpellingOptions, parse: () => Result): Result {
  let inDoubt = false;
  const noEvidence: Iterable<string> = {
    [Symbol.iterator]: () => {
      inDoubt = true;
      return [].values();
    },
  };
  const [dates, numbers] = [new Set<string>(), new Set<string>()];
  const unaided = readersOf(noEvidence, noEvidence, options);
  const collecting: Readers = {
    date: (text) => {
      dates.add(text);
      return unaided.date(text);
    },
    number: (text) => {
      numbers.add(text);
      return unaided.number(text);
    },
  };
  const result = using(collecting, parse);
  // YAML, TOML and JSON force the point on a bare number, so that form shows nothing about a quoted `1,250`.
  const telling = [...numbers].filter((text) => Number.isNaN(Number(text)));
  return inDoubt ? using(readersOf(dates, telling, options), parse) : result;
}
