import { quote } from "../../prose";
import type { ProjectSettings } from "../project";
import type { Findings } from "./findings";

function checkCurrencies(
  { currency, secondary_currencies: others, fx_rates: rates }: ProjectSettings,
  findings: Findings,
): void {
  const codes = [
    [currency, ["currency"]],
    ...others.map((code, index) => [code, ["secondary_currencies", index]] as const),
  ] as const;
  for (const [code, path] of codes) {
    if (code === undefined || /^[A-Z]{3}$/.test(code)) continue;
    findings.warn(
      ["project", ...path],
      "doubtful-value",
      `${quote(code)} is not a three-letter currency code, so no rate can be fetched for it.`,
    );
  }
  for (const code of Object.keys(rates).filter((candidate) => !others.includes(candidate))) {
    findings.warn(
      ["project", "fx_rates", code],
      "no-effect",
      `${quote(code)} is not among the secondary_currencies, so its rate is not used.`,
    );
  }
}

export function checkSettings(settings: ProjectSettings, findings: Findings): void {
  const { probability_red_threshold: red, probability_green_threshold: green, confidence_levels: levels } = settings;
  if (red >= green && !findings.isFaulty(["project", "probability_green_threshold"])) {
    findings.error(
      ["project", "probability_red_threshold"],
      "contradiction",
      `The red threshold (${red}) must be below the green one (${green}).`,
    );
  }
  if (levels.every((level) => level > 0 && level < 1)) {
    findings.error(
      ["project", "confidence_levels"],
      "bad-value",
      "Confidence levels are percentages, and all of these are below 1.",
      "Write 80 for 80%.",
    );
  }
  checkCurrencies(settings, findings);
}
