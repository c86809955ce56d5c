import { readFile } from "node:fs/promises";
import type { Network, WarningHandler } from "@ogive/models";
import { refuse } from "@ogive/models/internal";
import { loadNetwork, readNetwork } from "@ogive/parsers";
import type { NetworkFlags } from "../flags/network";
import { warn } from "../terminal/messages";
import { readStdin, STDIN_NAME } from "./read";

async function contentOf(name: string): Promise<{ content: Uint8Array; name: string }> {
  const content = await readFile(name).catch(({ code }: NodeJS.ErrnoException) =>
    refuse("unreadable-file", `Cannot read the file: ${code}.`, { file: name }),
  );
  return { content, name };
}

/** Reads a network file, a GTFS feed, or standard input for `-`. */
export async function readNetworkInput(
  file: string,
  flags: NetworkFlags,
  onWarning: WarningHandler = warn,
): Promise<Network> {
  const { delays, date, reserve, headway, turnaround, decimal } = flags;
  const options = { date, reserve, headway, turnaround, decimal, onWarning };
  if (file !== "-") return loadNetwork(file, { ...options, delays });
  return readNetwork(await readStdin(), {
    ...options,
    name: STDIN_NAME,
    delays: delays === undefined ? undefined : await contentOf(delays),
  });
}
