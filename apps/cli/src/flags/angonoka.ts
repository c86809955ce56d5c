import { join } from "node:path";
import { toJson } from "@ogive/exporters";
import { clockHoursIn, refuse } from "@ogive/models/internal";
import { type Command, InvalidArgumentError } from "commander";
import { writeWhole } from "../io/write";
import { note } from "../terminal/messages";
import type { OutputFlags } from "./output";

export interface AngonokaFlags extends OutputFlags {
  /** In hours. */
  readonly histogramBinSize?: number;
}

function binSize(text: string): number {
  const hours = clockHoursIn(text) ?? 0;
  if (Math.round(hours * 3600) >= 1) return hours;
  throw new InvalidArgumentError('Expected a time of a second or more, such as 1h or "30 min".');
}

export function addBinSizeFlag(command: Command): Command {
  return command.option("--histogram-bin-size <time>", "with -f angonoka: the width of a bin, such as 1h", binSize);
}

export function checkBinSize({ histogramBinSize, outputFormat }: AngonokaFlags): void {
  if (histogramBinSize === undefined || outputFormat?.includes("angonoka")) return;
  refuse("usage", "--histogram-bin-size applies only to -f angonoka.", {
    hint: "Other histograms take --number-bins.",
  });
}

/** The flags for the other formats. Angonoka's files go by names of their own. */
export function withoutAngonoka<Flags extends OutputFlags>(flags: Flags): Flags {
  return { ...flags, outputFormat: flags.outputFormat?.filter((format) => format !== "angonoka") };
}

/** Where `-f angonoka` writes: its `usual` name, or the path of `-o` where that leaves no doubt. */
function pathOf({ output, outputFormat }: OutputFlags, usual: string): string {
  if (output === undefined) return usual;
  if (/[\\/]$/.test(output)) return join(output, usual);
  const stem = output.replace(/\.(?:json|csv|html|msgpack)$/i, "");
  return outputFormat?.includes("json") ? `${stem}.${usual}` : `${stem}.json`;
}

export function writeAngonoka(flags: OutputFlags, usualName: string, content: object): void {
  const path = pathOf(flags, usualName);
  writeWhole(path, toJson(content));
  note(`Wrote ${path}`);
}
