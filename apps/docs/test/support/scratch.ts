import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOCS } from "./pages";

const CLI = join(DOCS, "../cli/dist/ogive.cjs");
const TYPESCRIPT = new URL("typescript.mjs", import.meta.url);

export type Scratch = ReturnType<typeof createScratch>;

/** A reader's folder, with the examples and the libraries. It is also their home, so that no config is found. */
export function createScratch() {
  const cwd = mkdtempSync(join(tmpdir(), "ogive-manual-"));
  cpSync(join(DOCS, "../../examples"), join(cwd, "examples"), { recursive: true });
  symlinkSync(join(DOCS, "node_modules"), join(cwd, "node_modules"), "junction");
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    NODE_OPTIONS: `--require ${JSON.stringify(join(DOCS, "test/support/offline.cjs"))}`,
    NODE: process.execPath,
    CLI,
  };
  const run = (file: string, args: string[]) =>
    new Promise<{ status: unknown; output: string }>((resolve) => {
      execFile(file, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, output: stderr + stdout }),
      ).stdin?.end();
    });
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  return {
    write,
    /** Runs a line as a shell reads it. */
    shell: (line: string) => run("bash", ["-o", "pipefail", "-c", `ogive() { "$NODE" "$CLI" "$@"; }\n${line}`]),
    typescript(code: string) {
      write("sample.mts", code);
      return run(process.execPath, ["--conditions=@ogive/source", `--import=${TYPESCRIPT}`, "sample.mts"]);
    },
    remove: () => rmSync(cwd, { recursive: true, force: true }),
  };
}
