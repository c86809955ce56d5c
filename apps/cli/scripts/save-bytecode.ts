import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";

/** Ordinary runs, whose functions are then loaded ready compiled. Each adds to what the one before saved. */
const RUNS = [
  ["simulate", "../../examples/web-shop.yaml"],
  ["simulate", "../../examples/office-move-cost.yaml", "--no-fx", "--json"],
];

/** A run that fails, as it does without the addon, only leaves less bytecode. */
export function saveBytecode(cli: string): void {
  const home = mkdtempSync(`${tmpdir()}/ogive-build-`);
  const env = { ...process.env, HOME: home, USERPROFILE: home, NODE_OPTIONS: "", OGIVE_SAVE_BYTECODE: "1" };
  for (const args of RUNS) spawnSync(process.execPath, [cli, ...args, "-n", "200"], { env, stdio: "ignore" });
  rmSync(home, { recursive: true });
}
