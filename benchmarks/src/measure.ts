import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../apps/cli/dist/ogive.cjs", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "ogive-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Writes a file that lasts until the benchmarks end, and gives its path. */
export function scratchFile(name: string, content: string | Uint8Array): string {
  const path = join(scratch, name);
  writeFileSync(path, content);
  return path;
}

/** The shortest of several runs, in seconds: other work on the machine only ever adds time. */
export async function bestSeconds(runs: number, work: () => unknown): Promise<number> {
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < runs; run++) {
    const began = performance.now();
    await work();
    best = Math.min(best, (performance.now() - began) / 1000);
  }
  return best;
}

/** Runs Node with these arguments and no user config, and gives its standard output. */
export function runNode(args: readonly string[]): string {
  // Extra certificates slow the start of any Node process, which would flatter a ratio to an empty one.
  const env = { ...process.env, HOME: scratch, NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: undefined };
  return execFileSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: 2 ** 30, stdio: "pipe" });
}

/** Time and peak resident memory of a whole Node process. */
export function measureProcess(args: readonly string[]): { seconds: number; megabytes: number; output: string } {
  const probe = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));
  const began = performance.now();
  const printed = runNode(["--require", probe, ...args]);
  const lastLine = printed.lastIndexOf("\n");
  return {
    seconds: (performance.now() - began) / 1000,
    megabytes: (Number(printed.slice(lastLine)) * 1024) / 1e6,
    output: printed.slice(0, lastLine),
  };
}
