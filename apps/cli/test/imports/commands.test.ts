import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { example, ogive, ogiveJson, scratch } from "../run-cli";

describe("importing a schedule", () => {
  it.each([
    ["lab-fit-out.xml", "Reproduced 8 of 8 finish dates that Microsoft Project stored"],
    ["footbridge.xer", "Reproduced 6 of 6 finish dates that Primavera P6 stored"],
  ])("checks the dates in %s as it was saved", async (name, sentence) => {
    const { stderr } = await ogive([
      "validate",
      example(name),
      "--uncertainty",
      "100/150/200",
      "--as-of",
      "2027-06-01",
    ]);
    expect(stderr).toContain(sentence);
    expect(stderr).toContain("each to the minute");
  });

  it("lists the dates that differ, and keeps to its own", async () => {
    const input = readFileSync(example("footbridge.xer"), "utf8")
      .replace("2027-06-15 17:00", "2027-06-18 17:00")
      .replace("2027-06-08 17:00", "2027-06-08 12:00");
    const { stdout, stderr } = await ogive(["schedule", "-", "--cpm", "--json"], { input });
    expect(stderr).toMatch(/Reproduced 5 of 6 .*1 of them at another time of day/);
    expect(stderr).toContain("A1050 (Lift the deck): stored 2027-06-18 17:00, Ogive 2027-06-15 17:00");
    expect(JSON.parse(stdout).tasks.A1050.finish).toBe("2027-06-15T17:00");
  });
});

it.each([
  ["lab-fit-out.xml", ["--uncertainty", "90/100/140"]],
  ["footbridge.xer", ["--overlay", example("footbridge-risks.yaml")]],
  ["conference-tasks.csv", []],
])("converts %s to a project with the same dates and forecast", async (name, flags) => {
  const converted = `${scratch({})}/plan.yaml`;
  expect((await ogive(["convert", example(name), ...flags, "-o", converted])).status).toBe(0);
  for (const command of [
    ["schedule", "--cpm"],
    ["simulate", "-s", "1", "-n", "500"],
  ]) {
    const [source, copy] = await Promise.all([
      ogiveJson([...command, example(name), ...flags]),
      ogiveJson([...command, converted]),
    ]);
    expect(Object.keys(source.tasks)).toHaveLength(10);
    expect(copy.tasks).toEqual(source.tasks);
  }
});
