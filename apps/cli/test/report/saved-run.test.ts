import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { ogive, ogiveJson, scratch } from "../run-cli";
import { FULL_PLAN, LIVING_PLAN } from "./plans";

const SIMULATE = ["simulate", "plan.json", "-s", "7", "-n", "500", "--no-fx"];
const VERSION_1 = fileURLToPath(new URL("../fixtures/saved-run-format-1.msgpack", import.meta.url));

const undated = (report) => ({ ...report, simulation: { ...report.simulation, date: "" } });

describe("report", () => {
  it.each([
    ["people and sprints", FULL_PLAN, ["--two-pass", "--rank-risks", "--include-historic-base", "--full-cost-detail"]],
    [
      "a plan under way",
      LIVING_PLAN,
      ["--target-date", "2026-04-30", "--target-budget", "48000", "--number-bins", "9"],
    ],
  ])("gives every output of a run with %s again, byte for byte, without the plan", async (_, plan, flags) => {
    const cwd = scratch({ "plan.json": plan });
    const first = await ogive([...SIMULATE, ...flags, "-f", "json,csv,html,msgpack", "-o", "first"], { cwd });
    rmSync(join(cwd, "plan.json"));
    const again = await ogive(["report", "first.msgpack", "-f", "json,csv,html,msgpack", "-o", "again"], { cwd });
    expect([first.status, again.status, again.stdout], first.stderr).toEqual([0, 0, first.stdout]);
    for (const format of ["json", "csv", "html", "msgpack"])
      expect(readFileSync(join(cwd, `again.${format}`), "latin1")).toBe(
        readFileSync(join(cwd, `first.${format}`), "latin1"),
      );
  });

  it("answers for new targets as a new simulation would, and applies --require", async () => {
    const cwd = scratch({ "plan.json": FULL_PLAN });
    const targets = ["--target-date", "2026-03-28", "--target-budget", "17000"];
    await ogive([...SIMULATE, "--target-date", "2026-12-31", "-o", "run.msgpack"], { cwd });
    const fromSaved = await ogiveJson(["report", "-", ...targets], { input: readFileSync(join(cwd, "run.msgpack")) });
    expect(undated(fromSaved)).toEqual(undated(await ogiveJson([...SIMULATE, ...targets], { cwd })));
    expect(fromSaved.target_date.probability).toBeLessThan(0.99);
    expect((await ogive(["report", "run.msgpack", "--require", "99%"], { cwd })).status).toBe(0);
    expect((await ogive(["report", "run.msgpack", "--require", "99%", ...targets], { cwd })).status).toBe(3);
  });

  it("explains a file that it cannot use, and writes nothing", async () => {
    const cwd = scratch({ "plan.json": FULL_PLAN });
    const whole = readFileSync(VERSION_1);
    const newer = Buffer.from(whole);
    newer[whole.indexOf("format_version") + "format_version".length] = 2;
    writeFileSync(join(cwd, "newer"), newer);
    writeFileSync(join(cwd, "cut"), whole.subarray(0, whole.length >> 1));
    writeFileSync(
      join(cwd, "changed"),
      whole.map((byte, index) => (index === 2000 ? byte ^ 1 : byte)),
    );
    const causes = {
      newer: /format 2.*newer Ogive/,
      cut: /truncated/,
      changed: /checksum/,
      "plan.json": /not a saved/,
      absent: /no such file/,
    };
    for (const [file, cause] of Object.entries(causes)) {
      const { status, stdout, stderr } = await ogive(["report", file, "-o", "out.html"], { cwd });
      expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
      expect(stderr).toContain(`${file}: error:`);
    }
    expect(() => readFileSync(join(cwd, "out.html"))).toThrow(/ENOENT/);
  });
});

// Users keep such files for years. If this fails, repair the reader: never save the fixture again.
it("reads a run saved in format 1, with the figures that it had then", async () => {
  const cwd = scratch();
  const report = await ogiveJson(["report", VERSION_1, "-f", "html,csv"], { cwd });
  const then = JSON.parse(readFileSync(VERSION_1.replace(/msgpack$/, "json"), "utf8"));
  expect(report).toMatchObject(then);
  expect((await ogive(["report", VERSION_1])).stdout).toContain("80% chance");
  expect((await ogive(["graph", VERSION_1, "--timeline", "-o", "-"])).stdout).toContain("設計");
});
