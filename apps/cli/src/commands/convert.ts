import { formatProject } from "@ogive/parsers";
import type { Command } from "commander";
import { addPlanFlags, PLAN_ARGUMENT, type PlanFlags } from "../flags/plan";
import { oneOf } from "../flags/values";
import { readPlan } from "../io/read-plan";
import { SYNTAXES, type Syntax, syntaxOfPath } from "../io/syntax";
import { writeWhole } from "../io/write";
import { formatCount } from "../terminal/format";
import { note, print } from "../terminal/messages";

interface ConvertFlags extends PlanFlags {
  readonly output?: string;
  readonly outputFormat?: Syntax;
  readonly json?: boolean;
  readonly force?: boolean;
}

async function converted(file: string, syntax: Syntax, flags: ConvertFlags): Promise<[text: string, content: string]> {
  const { project } = await readPlan(file, flags);
  return [await formatProject(project, syntax), formatCount(project.tasks.length, "task")];
}

async function run(file: string, flags: ConvertFlags): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  const syntax = flags.json ? "json" : (flags.outputFormat ?? syntaxOfPath(output ?? ""));
  const [text, content] = await converted(file, syntax, flags);
  if (output === undefined) return print(text);
  writeWhole(output, text, { overwrite: flags.force === true });
  note(`Wrote ${output}, with ${content}`);
}

export function define(command: Command): void {
  command
    .argument("<file>", PLAN_ARGUMENT)
    .option("-o, --output <file>", "the file to write, as .yaml, .toml or .json (default: standard output)")
    .option("-f, --output-format <syntax>", "yaml, toml or json, whatever the file's name", oneOf(SYNTAXES))
    .option("--json", "the same as -f json")
    .option("--force", "overwrite the file");
  addPlanFlags(command).action(run);
}
