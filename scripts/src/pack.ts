import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Package, packagesOf } from "./workspace";

const HOOKS = fileURLToPath(new URL("pack-hooks.cjs", import.meta.url));

export function tarballName({ name, version }: Package): string {
  return `${name.slice(1).replace("/", "-")}-${version}.tgz`;
}

/** Packs the CLI and each library, as last built, into a folder. It must be started by pnpm. */
export function packAll(destination: string): string[] {
  mkdirSync(destination, { recursive: true });
  const args = ["pack", `--config.pnpmfile=${HOOKS}`, "--pack-destination", destination];
  // Started as a script, pnpm needs no shell on Windows.
  const pnpm = process.env.npm_execpath ?? "pnpm";
  const [command, ...script] = /\.[cm]?js$/.test(pnpm) ? [process.execPath, pnpm] : [pnpm];
  return packagesOf()
    .filter((found) => !found.private)
    .map((found) => {
      if (!existsSync(join(found.folder, "dist"))) throw new Error(`${found.name} is not built. Run "pnpm build".`);
      execFileSync(command, [...script, ...args], { cwd: found.folder, encoding: "utf8" });
      return join(destination, tarballName(found));
    });
}
