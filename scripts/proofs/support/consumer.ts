import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inject } from "vitest";
import { tarballName } from "../../src/pack";
import { type Package, packagesOf, ROOT } from "../../src/workspace";

export type Environment = Record<string, string | undefined>;

/** The user's environment, without what pnpm has added to it and without pnpm itself. */
export function userEnvironment(): Environment {
  const added = /^(npm_(?!config_)|npm_config_(user_agent|call|package|local_prefix)$|pnpm_|NODE_PATH$|NODE_ENV$)/i;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const path = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: path.join(delimiter) };
}

export function attempt(command: string, args: readonly string[], cwd: string, env = userEnvironment()) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The standard output of a command that must succeed. */
export async function run(command: string, args: readonly string[], cwd: string, env?: Environment) {
  const { status, stdout, stderr } = await attempt(command, args, cwd, env);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export function newFolder(name: string) {
  return mkdtempSync(join(inject("scratch"), `${name}-`));
}

/** An empty project of somebody else's. Should npm ask a registry for one of ours, it gets a path that is none. */
export function newConsumer(ogiveRegistry = "file:///no-registry/") {
  const folder = newFolder("consumer");
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }));
  writeFileSync(join(folder, ".npmrc"), `@ogive:registry=${ogiveRegistry}\naudit=false\n`);
  return folder;
}

export function npmInstall(consumer: string, args: readonly string[], env?: Environment) {
  return run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...args], consumer, env);
}

/** The name of every package in a consumer's tree. */
export function installedIn(consumer: string) {
  const { packages } = JSON.parse(readFileSync(join(consumer, "node_modules/.package-lock.json"), "utf8"));
  return Object.keys(packages).map((path) => path.replace(/.*node_modules\//, ""));
}

export function ours(name: string): Package {
  const found = packagesOf(ROOT).find((candidate) => candidate.name === name);
  if (!found) throw new Error(`${name} is not in the workspace.`);
  return found;
}

export function tarballOf(name: string) {
  return join(inject("scratch"), tarballName(ours(name)));
}
