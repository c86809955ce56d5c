/** Units of each quoted currency for one of the base, or why there is no rate. */
export type Quotes = Map<string, number | { readonly failure: string }>;

class ServiceError extends Error {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

function rateIn(rows: readonly unknown[], base: string, quote: string): number | undefined {
  for (const row of rows as readonly ({ base?: unknown; quote?: unknown; rate?: unknown } | null)[]) {
    if (String(row?.base).toUpperCase() !== base || String(row?.quote).toUpperCase() !== quote) continue;
    if (typeof row?.rate === "number" && row.rate > 0 && Number.isFinite(row.rate)) return row.rate;
  }
  return undefined;
}

async function rowsFrom(
  serviceUrl: string,
  base: string,
  quotes: readonly string[],
  signal: AbortSignal,
): Promise<unknown[]> {
  const query = `base=${encodeURIComponent(base)}&quotes=${quotes.map(encodeURIComponent).join(",")}`;
  const response = await fetch(`${serviceUrl.replace(/(\/v2(\/rates)?)?\/*$/, "")}/v2/rates?${query}`, { signal });
  const body = await response.text();
  if (!response.ok) throw new ServiceError(`it answered with status ${response.status}`, response.status);
  try {
    const rows: unknown = JSON.parse(body);
    if (Array.isArray(rows)) return rows;
  } catch {
    // Falls through to the same message as any other reply that is not a list.
  }
  throw new ServiceError("its reply is not a list of rates");
}

/** Asks a Frankfurter service. It never rejects: each currency gets a rate or a cause. */
export async function fetchQuotes(
  serviceUrl: string,
  base: string,
  quotes: readonly string[],
  signal: AbortSignal,
): Promise<Quotes> {
  try {
    const rows = await rowsFrom(serviceUrl, base, quotes, signal);
    return new Map(
      quotes.map((quote) => [quote, rateIn(rows, base, quote) ?? { failure: "its reply has no such rate" }]),
    );
  } catch (error) {
    // One unknown currency gets the whole request refused, and must not cost the others their rates.
    if (error instanceof ServiceError && [400, 404, 422].includes(error.status ?? 0) && quotes.length > 1) {
      const singly = await Promise.all(quotes.map((quote) => fetchQuotes(serviceUrl, base, [quote], signal)));
      return new Map(singly.flatMap((one) => [...one]));
    }
    const unanswered = signal.aborted ? "it did not answer in time" : "it cannot be reached";
    const failure = error instanceof ServiceError ? error.message : unanswered;
    return new Map(quotes.map((quote) => [quote, { failure }]));
  }
}
