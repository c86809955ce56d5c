import { type Diagnostic, OgiveError, type Project } from "@ogive/models";
import { peopleOf } from "@ogive/models/internal";
import type { Command } from "commander";
import { addPlanFlags, type PlanFlags } from "../flags/plan";
import { STDIN_NAME } from "../io/read";
import { readConfig, readPlan } from "../io/read-plan";
import { formatCount, formatDate } from "../terminal/format";
import { EXIT, print, warn } from "../terminal/messages";
import { clean } from "../terminal/text";

interface ValidateFlags extends PlanFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

interface Verdict {
  /** Completes "… is a valid". */
  readonly summary: string;
  readonly warnings: readonly Diagnostic[];
}

function describe(project: Project): string {
  const { project: settings, tasks } = project;
  const counts = [
    [tasks.length, "task"],
    [tasks.reduce((sum, task) => sum + task.dependencies.length, 0), "link"],
    [tasks.reduce((sum, task) => sum + task.risks.length, project.project_risks.length), "risk"],
    [project.risk_drivers.length, "risk driver"],
    [peopleOf(project).length, "person", "people"],
    [project.pools.length, "pool"],
  ] as const;
  const parts = counts.filter(([count]) => count > 0).map(([count, one, many]) => formatCount(count, one, many));
  return `project: ${settings.name}, from ${formatDate(settings.start_date)}, with ${parts.join(", ")}`;
}

async function checkConfig(file: string): Promise<Verdict> {
  const warnings: Diagnostic[] = [];
  await readConfig({ config: file }, (warning) => {
    warnings.push(warning);
    warn(warning);
  });
  return { summary: "config", warnings };
}

async function check(file: string, flags: ValidateFlags): Promise<Verdict> {
  try {
    const { project, warnings } = await readPlan(file, flags);
    return { summary: describe(project), warnings };
  } catch (error) {
    const kind = error instanceof OgiveError && file !== "-" ? error.diagnostics[0]?.code : undefined;
    if (kind === "is-config") return checkConfig(file);
    throw error;
  }
}

function printJson(valid: boolean, diagnostics: readonly Diagnostic[]): Promise<void> {
  return print(JSON.stringify({ kind: "validation", format_version: 1, valid, diagnostics }, undefined, 2));
}

async function run(file: string, flags: ValidateFlags): Promise<void> {
  const { summary, warnings } = await check(file, flags).catch(async (error: unknown) => {
    if (flags.json && error instanceof OgiveError) await printJson(false, error.diagnostics);
    throw error;
  });
  const fails = flags.strict === true && warnings.length > 0;
  if (fails) process.exitCode = EXIT.badInput;
  if (flags.json) return printJson(!fails, warnings);
  const name = file === "-" ? STDIN_NAME : file;
  const count = formatCount(warnings.length, "warning");
  if (fails) return print(clean(`${name} has ${count}, and --strict allows none.`));
  return print(clean(`${name} is a valid ${summary}.${warnings.length > 0 ? ` It has ${count}.` : ""}`));
}

export function define(command: Command): void {
  command
    .argument("<file>", "a plan in any format, a network or a config; - for a plan on standard input")
    .option("--strict", "fail on warnings too")
    .option("--json", "print the problems as JSON");
  addPlanFlags(command).action(run);
}
