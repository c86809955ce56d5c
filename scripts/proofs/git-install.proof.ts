import { cpSync, existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/workspace";
import { installedIn, newConsumer, newFolder, npmInstall, run, userEnvironment } from "./support/consumer";
import { runsEveryCommand } from "./support/every-command";

/** A repository whose one commit is the working tree, so that changes not yet committed are tried too. */
async function snapshot() {
  const clone = newFolder("clone");
  const files = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT);
  for (const file of files.split("\0").filter((path) => path && existsSync(join(ROOT, path))))
    cpSync(join(ROOT, file), join(clone, file));
  const settings = ["-c", "user.name=proof", "-c", "user.email=proof@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "--all"], [...settings, "commit", "--message=Snapshot"]])
    await run("git", args, clone);
  return clone;
}

/** A copy of the compiled crates. Sharing the folder would leave the clone's build where the checkout expects its own. */
function cargoTarget() {
  const target = newFolder("target");
  const compiled = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "release");
  if (existsSync(compiled)) cpSync(compiled, join(target, "release"), { recursive: true, preserveTimestamps: true });
  return target;
}

const consumer = newConsumer();

beforeAll(async () => {
  const env = { ...userEnvironment(), CARGO_TARGET_DIR: cargoTarget() };
  await npmInstall(consumer, [`git+${pathToFileURL(await snapshot())}`], env);
});

describe("an install from git", () => {
  runsEveryCommand(() => join(consumer, "node_modules/.bin/ogive"));

  test("keeps only the bundle and the PNG renderer", () => {
    expect(installedIn(consumer).filter((name) => !name.startsWith("@resvg/"))).toEqual(["ogive"]);
    const kept = readdirSync(join(consumer, "node_modules/ogive")).filter((name) => name !== "README.md");
    expect(kept.sort()).toEqual(["LICENSE", "apps", "package.json"]);
  });
});
