import { extname } from "node:path";
import { refuse } from "@ogive/models/internal";
import type { Command } from "commander";
import { type Content, fileNameOf, writeWhole } from "../io/write";
import { note, print } from "../terminal/messages";
import { listOf, oneOf } from "./values";

export interface OutputFlags<Format extends string = string> {
  readonly output?: string;
  readonly outputFormat?: readonly Format[];
  readonly json?: boolean;
}

export interface Outputs<Format extends string> {
  /** The project's name. Files are `<name>_results.<format>` without `-o`. */
  readonly name: string;
  /** What a person reads on standard output. Nothing is printed when it is empty. */
  readonly text: () => string | Promise<string>;
  readonly formats: Readonly<Record<Format | "json", () => Content | Promise<Content>>>;
  /** For an `-o` that names no format, without `-f`. JSON when absent. */
  readonly defaultFormats?: readonly Format[];
  /** Do not say which files were written. */
  readonly silent?: boolean;
}

export function addOutputFlags(command: Command, formats: readonly string[]): Command {
  return command
    .option("-f, --output-format <list>", `files to write: ${formats.join(", ")}`, listOf(oneOf(formats)))
    .option("-o, --output <path>", "their path, without the extension (default: <name>_results)")
    .option("--json", "print the JSON report and nothing else");
}

/** The path of each file asked for. `-o report.html` needs no `-f`, and gets no second extension. */
export function outputFiles<Format extends string>(
  { output, outputFormat }: OutputFlags<Format>,
  name: string,
  known: readonly Format[],
  defaults: readonly Format[],
): Map<Format, string> {
  if (output === "-") refuse("usage", "-o takes a path.", { hint: "Use --json to print the report." });
  const named = known.find((format) => extname(output ?? "").toLowerCase() === `.${format}`);
  const usual = `${fileNameOf(name)}_results`;
  const path = output === undefined ? usual : /[\\/]$/.test(output) ? output + usual : output;
  const stem = named ? path.slice(0, -named.length - 1) : path;
  const formats = outputFormat ?? (named ? [named] : output === undefined ? [] : defaults);
  return new Map(formats.map((format) => [format, format === named ? path : `${stem}.${format}`]));
}

/** Prints the report, as text or with `--json` as JSON, and writes the files that `-f` and `-o` ask for. */
export async function emit<Format extends string>(flags: OutputFlags<Format>, outputs: Outputs<Format>): Promise<void> {
  const { name, formats, defaultFormats = ["json"], silent } = outputs;
  const files = outputFiles<Format | "json">(flags, name, Object.keys(formats) as Format[], defaultFormats);
  // Printing comes first, so that a long run is not lost to a path that cannot be written.
  await print(await (flags.json ? formats.json() : outputs.text()));
  for (const [format, path] of files) {
    writeWhole(path, await formats[format]());
    if (!silent) note(`Wrote ${path}`);
  }
}
