import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { example, ogive, ogiveJson, scratch } from "./run-cli";

const HEAD = "project: {name: Shed, start_date: 2027-03-01}\n";
const NETWORK =
  "events: [{id: A, earliest: 0}, {id: B, earliest: 5}]\nactivities: [{from: A, to: B, minimal_duration: 4}]\n";

describe("validate", () => {
  test("says what it read from a plan, a network or a config", async () => {
    const cwd = scratch({ "line.yaml": NETWORK, "config.yaml": "cost: {currency: SEK}" });
    const input = `${HEAD}tasks: [{id: a, estimate: 1h}, {id: b, estimate: M, dependencies: [a]}]`;
    const runs = await Promise.all(
      ["-", "line.yaml", "config.yaml"].map((file) => ogive(["validate", file], { cwd, input })),
    );
    expect(runs.map(({ stdout }) => stdout)).toEqual([
      "<stdin> is a valid project: Shed, from Mon 1 Mar 2027, with 2 tasks, 1 link.\n",
      "line.yaml is a valid network: Network, with 2 events, 1 activity.\n",
      "config.yaml is a valid config.\n",
    ]);
  });

  test("tells a network and a config on standard input too", async () => {
    const runs = await Promise.all(
      [NETWORK, "cost: {currency: SEK}"].map((input) => ogive(["validate", "-"], { input })),
    );
    expect(runs.map(({ stdout }) => stdout)).toEqual([
      "<stdin> is a valid network: Network, with 2 events, 1 activity.\n",
      "<stdin> is a valid config.\n",
    ]);
  });

  test("refuses an item that fits no sprint", async () => {
    const history = "[{sprint_id: A, completed_story_points: 10}, {sprint_id: B, completed_story_points: 12}]";
    const planning = `{enabled: true, sprint_length_weeks: 2, capacity_mode: story_points, history: ${history}}`;
    const input = `${HEAD}tasks: [{id: big, estimate: 13 points}]\nsprint_planning: ${planning}`;
    expect(await ogive(["validate", "-"], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("too large for any sprint"),
    });
  });

  test("ends with 2 and gives the problems as JSON", async () => {
    const { status, stdout } = await ogive(["validate", "-", "--json"], {
      input: `${HEAD}tasks:\n  - {id: a, estimate: 4 points}`,
    });
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({
      valid: false,
      diagnostics: [{ code: "unknown-points", line: 3, path: ["tasks", 0, "estimate"] }],
    });
  });

  test("a warning fails only with --strict", async () => {
    const input = `${HEAD}tasks: [{id: a, estimate: 1h, max_resources: 2}]`;
    const runs = await Promise.all([[], ["--strict"]].map((flags) => ogive(["validate", "-", ...flags], { input })));
    expect(runs.map(({ status }) => status)).toEqual([0, 2]);
  });
});

describe("init", () => {
  test.each(["project.yaml", "project.toml", "project.json"])(
    "%s runs, and points at the schema beside it",
    async (file) => {
      const cwd = scratch();
      await ogive(["init", file, "-n", 'Shed: "two"'], { cwd });
      expect(readFileSync(join(cwd, file), "utf8")).toContain("./ogive-project.schema.json");
      expect(JSON.parse(readFileSync(join(cwd, "ogive-project.schema.json"), "utf8")).title).toBe("Ogive project");
      expect((await ogiveJson(["simulate", file, "-n", "100"], { cwd })).project.name).toBe('Shed: "two"');
    },
  );

  test("overwrites nothing without --force", async () => {
    const cwd = scratch({ "project.yaml": "mine" });
    expect((await ogive(["init"], { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, "project.yaml"), "utf8")).toBe("mine");
    expect((await ogive(["init", "--force", "--no-schema"], { cwd })).status).toBe(0);
    expect(existsSync(join(cwd, "ogive-project.schema.json"))).toBe(false);
  });
});

test("config --generate keeps the settings in effect, and overwrites nothing", async () => {
  const cwd = scratch({ "old.yaml": "output: {number_bins: 30}" });
  await ogive(["config", "--generate", "--config-file", "old.yaml"], { cwd });
  expect((await ogiveJson(["config"], { cwd })).output.histogram_bins).toBe(30);
  expect(await ogive(["config", "--generate"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect((await ogive(["config", "--show"], { cwd })).stdout).toContain("histogram_bins: 30");
});

describe("convert", () => {
  test("the converted plan gives the same forecast", async () => {
    const cwd = scratch();
    await ogive(["convert", example("mobile-app-team.yaml"), "-o", "plan.toml"], { cwd });
    const forecast = (file) => ogiveJson(["simulate", file, "-n", "200", "-s", "1", "--no-fx"], { cwd });
    const [converted, original] = await Promise.all(["plan.toml", example("mobile-app-team.yaml")].map(forecast));
    expect(converted.statistics).toEqual(original.statistics);
    expect(original.statistics.mean_hours).toBeGreaterThan(0);
  });

  test("takes a network to MessagePack and back", async () => {
    const cwd = scratch({ "line.yaml": NETWORK });
    await ogive(["convert", "line.yaml", "-o", "line.msgpack"], { cwd });
    expect((await ogiveJson(["convert", "line.msgpack"], { cwd })).activities).toEqual([
      { from: "A", to: "B", minimal_duration: 4 },
    ]);
  });

  test.each([
    ["taken.yaml", "--force"],
    ["plan.xlsx", ".yaml, .toml or .json"],
  ])("refuses to write %s", async (output, message) => {
    const run = await ogive(["convert", example("web-shop.yaml"), "-o", output], {
      cwd: scratch({ "taken.yaml": "" }),
    });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
