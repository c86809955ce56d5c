import { type Diagnostic, OgiveError, refuse, type WarningHandler } from "../diagnostics";
import { LIMITS } from "../limits";
import { type Checked, checkShape } from "../schema/check";
import { isMapping, looseKey } from "../schema/notes";
import type { SpellingOptions } from "../schema/spelling";
import type { Network } from "./network";
import { delayProblems, networkWarnings, windowProblems } from "./rules";
import { type NetworkOverlay, networkSchema, overlaySchema } from "./schema";
import { topologyOf } from "./topology";

export interface ParseNetworkOptions extends Pick<SpellingOptions, "decimal"> {
  readonly onWarning?: WarningHandler;
}

function problemsOfDelays({ value, isFaulty }: Checked<Pick<Network, "delays">>): Diagnostic[] {
  return Object.entries(value.delays ?? {}).flatMap(([type, delay]) =>
    isFaulty(["delays", type]) ? [] : delayProblems(type, delay),
  );
}

function problemsOfLinks({ value, isFaulty }: Checked<Network>): Diagnostic[] {
  if (value.events.length === 0) return [];
  try {
    topologyOf(value);
    return [];
  } catch (error) {
    if (!(error instanceof OgiveError)) throw error;
    return error.diagnostics.filter(({ code, path }) => !path || code === "cycle" || !isFaulty(path));
  }
}

/** Validates data from a file or from code, and fills in the defaults. Throws an `OgiveError` with every problem. */
export function parseNetwork(data: unknown, options: ParseNetworkOptions = {}): Network {
  if (isMapping(data) && Array.isArray(data.events) && data.events.length > LIMITS.events) {
    refuse("limit", `There are ${data.events.length} events, and the limit is ${LIMITS.events}.`, { path: ["events"] });
  }
  const checked = checkShape(networkSchema(), data, options);
  const problems = [
    checked.problems,
    windowProblems(checked.value),
    problemsOfLinks(checked),
    problemsOfDelays(checked),
  ].flat();
  if (problems.length > 0) throw new OgiveError(problems);
  if (options.onWarning) for (const warning of networkWarnings(checked.value)) options.onWarning(warning);
  return checked.value;
}

/** A delays file has `delays` and perhaps `network`, or just the delays by type. */
export function parseOverlay(data: unknown, options: SpellingOptions = {}): NetworkOverlay {
  const isBare = isMapping(data) && !Object.keys(data).some((key) => ["delays", "network"].includes(looseKey(key)));
  const checked = checkShape(overlaySchema(), isBare ? { delays: data } : data, options);
  const problems = [...checked.problems, ...problemsOfDelays(checked)];
  if (problems.length === 0) return checked.value;
  throw new OgiveError(isBare ? problems.map((found) => ({ ...found, path: found.path?.slice(1) })) : problems);
}
