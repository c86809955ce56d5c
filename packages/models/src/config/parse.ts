import type { Diagnostic, WarningHandler } from "../diagnostics";
import type { Locate } from "../origin";
import { Findings } from "../project/rules/findings";
import { listOf, quote } from "../prose";
import { checkShape, type Path } from "../schema/check";
import { isMapping } from "../schema/notes";
import type { SpellingOptions } from "../schema/spelling";
import { didYouMean } from "../suggest";
import { conclude } from "../verdict";
import type { Config, SprintDefaults, ThreePoints } from "./config";
import { defaultConfig } from "./defaults";
import { configSchema, isFlat } from "./schema";

export interface ParseConfigOptions extends SpellingOptions {
  readonly onWarning?: WarningHandler;
}

function merged<Value>(defaults: Value, given: unknown): Value {
  if (!isMapping(defaults) || !isMapping(given)) return (given ?? defaults) as Value;
  const entries = new Map(Object.entries(defaults));
  for (const [key, value] of Object.entries(given)) entries.set(key, merged(entries.get(key), value));
  return Object.fromEntries(entries) as Value;
}

function checkComplete(entry: object, keys: readonly string[], path: Path, findings: Findings): void {
  const missing = keys.filter((key) => !(key in entry));
  if (missing.length === 0) return;
  findings.error(
    path,
    "missing-key",
    `${quote(String(path.at(-1)))} is not built in, so it needs ${listOf(missing, "and")} too.`,
  );
}

function checkOrder({ low, expected, high }: ThreePoints, path: Path, findings: Findings): void {
  if (!(low > expected || expected > high)) return;
  const message = `These must not fall from low to expected to high, but are ${low}/${expected}/${high}.`;
  findings.error(path, "bad-estimate", message, "One that the file leaves out keeps its built-in value.");
}

function checkRanges(ranges: Readonly<Record<string, ThreePoints>>, path: Path, findings: Findings): void {
  for (const [key, range] of Object.entries(ranges)) {
    checkComplete(range, ["low", "expected", "high"], [...path, key], findings);
    checkOrder(range, [...path, key], findings);
  }
}

function checkSprintDefaults(defaults: SprintDefaults, findings: Findings): void {
  const multipliers = {
    low: defaults.volatility_disruption_multiplier_low,
    expected: defaults.volatility_disruption_multiplier_expected,
    high: defaults.volatility_disruption_multiplier_high,
  };
  checkOrder(multipliers, ["sprint_defaults", "volatility_disruption_multiplier_expected"], findings);
  const limits = defaults.spillover_size_brackets.map(({ max_points: limit }) => limit ?? Infinity);
  if (limits.some((limit, index) => limit <= (limits[index - 1] ?? 0))) {
    const message = "The brackets must rise in max_points, and only the last may be without.";
    findings.error(["sprint_defaults", "spillover_size_brackets"], "bad-value", message);
  }
}

function checkRules(config: Config, sizesAreFlat: boolean, findings: Findings): void {
  const { t_shirt_sizes: sizes, t_shirt_size_default_category: category } = config;
  for (const [name, ranges] of Object.entries(sizes)) {
    checkRanges(ranges, sizesAreFlat ? ["t_shirt_sizes"] : ["t_shirt_sizes", name], findings);
  }
  if (!Object.hasOwn(sizes, category)) {
    const hint = didYouMean(category, Object.keys(sizes)) ?? `There are ${listOf(Object.keys(sizes), "and")}.`;
    findings.error(["t_shirt_size_default_category"], "unknown-size", `There is no category ${quote(category)}.`, hint);
  }
  checkRanges(config.story_points, ["story_points"], findings);
  for (const [name, profile] of Object.entries(config.staffing.experience_profiles)) {
    checkComplete(
      profile,
      ["productivity_factor", "communication_overhead"],
      ["staffing", "experience_profiles", name],
      findings,
    );
  }
  checkSprintDefaults(config.sprint_defaults, findings);
}

// One config may serve several versions of Ogive, and mcprojsim too.
function forgiveUnknownKey(diagnostic: Diagnostic): Diagnostic {
  // A key such as "5" is the rest of a number that a decimal comma has cut in two.
  const isHarmless = diagnostic.code === "unknown-key" && !/^\d/.test(String(diagnostic.path?.at(-1)));
  return isHarmless ? { ...diagnostic, severity: "warning" } : diagnostic;
}

/** `parseConfig` for a reader, which can say where in its file a path leads. */
export function parseConfigFrom(data: unknown, options: ParseConfigOptions, locate: Locate | undefined): Config {
  const { value, problems, isFaulty } = checkShape(configSchema(), data ?? {}, options);
  const sizesAreFlat = isFlat(value.t_shirt_sizes);
  const sizes = sizesAreFlat ? { [value.t_shirt_size_default_category]: value.t_shirt_sizes } : value.t_shirt_sizes;
  const config = merged(defaultConfig, { ...value, t_shirt_sizes: sizes });
  const shapeFaults = problems.map(forgiveUnknownKey);
  // A warning hides nothing: with no error of shape, every rule must have its say.
  const findings = new Findings(shapeFaults.some(({ severity }) => severity === "error") ? isFaulty : undefined);
  checkRules(config, sizesAreFlat, findings);
  conclude([...shapeFaults, ...findings.diagnostics], { onWarning: options.onWarning, locate });
  return config;
}

/** Validates data in the shape of a config file and merges it into the defaults. An unknown key is only a warning. */
export function parseConfig(data: unknown, options: ParseConfigOptions = {}): Config {
  return parseConfigFrom(data, options, undefined);
}
