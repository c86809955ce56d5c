// This folder runs in a fresh clone, so it imports nothing but Node's own modules.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

const ROOT = new URL("../..", import.meta.url);

/** Settings that the npm which started us meant for itself. With them, npx and pnpm would act on another folder. */
const INHERITED = /^npm_config_(global|location|prefix|local_prefix|call|package|omit|production)$/i;

/** Runs a command in the repository's root. A `quiet` one shows its output only if it fails. */
export function run(command, args, { quiet = false, env = {} } = {}) {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const child = spawn(command, args, {
    cwd: ROOT,
    env: { ...Object.fromEntries(own), TURBO_TELEMETRY_DISABLED: "1", ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    // On Windows npx is a batch file, which only a shell can start.
    shell: process.platform === "win32" && command === "npx",
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => output.push(chunk));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => {
      if (status === 0) return resolve();
      process.stderr.write(Buffer.concat(output));
      process.exit(status ?? 1);
    });
  });
}

/** Runs the version of pnpm that the workspace names, whether or not any is installed. */
export function pnpm(args, options) {
  const { packageManager } = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));
  return run("npx", ["--yes", "--prefer-offline", "--package", packageManager, "--", "pnpm", ...args], options);
}

export function install(filters = []) {
  // Without a terminal, pnpm gives up where it would ask whether to replace another installer's node_modules.
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
  return pnpm(["install", ...flags, ...filters.map((filter) => `--filter=${filter}`)], { quiet: true });
}
