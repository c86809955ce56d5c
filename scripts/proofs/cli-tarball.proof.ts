import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/workspace";
import { attempt, installedIn, newConsumer, newFolder, npmInstall, run, tarballOf } from "./support/consumer";
import { bareMachine, runsEveryCommand } from "./support/every-command";

const PLATFORM = `${process.platform}-${process.arch}`;
const FORECAST = ["simulate", "web-shop.yaml", "--seed", "1", "--minimal"];

const consumer = newConsumer();
const installed = join(consumer, "node_modules/@ogive/cli");
const ogive = join(consumer, "node_modules/.bin/ogive");

// With no install script, nothing can be compiled on the way.
beforeAll(() => npmInstall(consumer, ["--ignore-scripts", tarballOf("@ogive/cli")]));

describe("the CLI's tarball", () => {
  runsEveryCommand(() => ogive);

  test("brings only the PNG renderer with it", () => {
    expect(installedIn(consumer).filter((name) => !name.startsWith("@resvg/"))).toEqual(["@ogive/cli"]);
  });

  test("installs globally", async () => {
    const prefix = newFolder("global");
    await npmInstall(prefix, ["--global", "--prefix", prefix, tarballOf("@ogive/cli")]);
    const { cwd, env } = bareMachine();
    expect(await run(join(prefix, "bin/ogive"), FORECAST, cwd, env)).toMatch(/2027/);
  });

  test("passes publint", async () => {
    expect((await publint({ pkgDir: installed, pack: false, level: "warning" })).messages).toEqual([]);
  });

  test("carries its own licence and those of the code in it", () => {
    const text = (file: string) => readFileSync(join(installed, file), "utf8");
    expect(text("LICENSE")).toMatch(/^MIT License/);
    for (const name of ["zod", "commander", "yaml", "d3-scale", "@modelcontextprotocol/sdk"])
      expect(text("dist/THIRD-PARTY-NOTICES.txt")).toContain(`\n${name} `);
    for (const name of ["rayon", "napi", "pulp"]) expect(text(`native/ogive.${PLATFORM}.txt`)).toContain(`\n${name} `);
  });

  test("does not refer to the checkout", () => {
    const dist = join(installed, "dist");
    expect(readdirSync(dist).filter((file) => readFileSync(join(dist, file)).includes(ROOT))).toEqual([]);
  });
});

describe("saved bytecode", () => {
  const forecast = (node?: string, flags: string[] = []) => {
    const { cwd, env } = bareMachine(node);
    return attempt("node", [...flags, ogive, ...FORECAST], cwd, env);
  };
  const sameAsUsual = async () => ({ status: 0, stdout: (await forecast()).stdout, stderr: "" });

  test("ships for the Node that built it", () => {
    expect(readdirSync(join(installed, "dist")).filter((file) => file.endsWith(".bin"))).not.toEqual([]);
  });

  test("is passed over when V8 has other flags", async () => {
    expect(await forecast(undefined, ["--no-opt"])).toEqual(await sameAsUsual());
  });

  test("is passed over by another version of Node", async () => {
    const major = process.versions.node.startsWith("24.") ? "22" : "24";
    const other = newConsumer();
    await npmInstall(other, ["--ignore-scripts", `node-${PLATFORM}@${major}`]);
    const node = join(other, `node_modules/node-${PLATFORM}/bin/node`);
    expect(await run(node, ["--version"], other)).toMatch(`v${major}.`);
    expect(await forecast(node)).toEqual(await sameAsUsual());
  });
});

describe.each([
  ["is missing", (addon: string) => renameSync(addon, addon.replace(PLATFORM, "aix-ppc64"))],
  ["does not load here", (addon: string) => writeFileSync(addon, "MZ: a library for another system".repeat(200))],
])("an addon that %s", (fault, spoil) => {
  test("gets a message that says what to do, and stops only the commands that need it", async () => {
    const copy = newFolder("spoilt");
    cpSync(installed, copy, { recursive: true });
    spoil(join(copy, `native/ogive.${PLATFORM}.node`));
    const { cwd, env } = bareMachine();
    const cli = join(copy, "dist/ogive.cjs");
    const { status, stdout, stderr } = await attempt("node", [cli, ...FORECAST], cwd, env);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toContain(`${PLATFORM} ${fault}`);
    expect(stderr).toContain("npm run tarballs");
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(await run("node", [cli, "validate", "web-shop.yaml"], cwd, env)).toMatch(/valid/i);
  });
});
