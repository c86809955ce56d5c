import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../dist/ogive.cjs", import.meta.url));

export function example(name: string): string {
  return fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
}

/** A folder with these files, removed when the test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "ogive-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

interface RunOptions {
  /** Also the home folder, so that no config of the user's is read. */
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built CLI. */
export function ogive(args: string[], { cwd = scratch(), input, env }: RunOptions = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...process.env, HOME: cwd, USERPROFILE: cwd, XDG_CACHE_HOME: join(cwd, ".cache"), ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] += text;
    });
  child.stdin.on("error", () => {}).end(input);
  return new Promise<typeof output & { status: number | null }>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ ...output, status }));
  });
}

/** The report of a run with `--json`, which must succeed. */
export async function ogiveJson(args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = await ogive([...args, "--json"], options);
  if (status !== 0) throw new Error(`ogive ${args.join(" ")} ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
