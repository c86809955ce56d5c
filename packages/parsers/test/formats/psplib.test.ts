import { readFileSync } from "node:fs";
import { OgiveError } from "@ogive/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProject } from "../../src/index";

const workshop = readFileSync(new URL("../../../../examples/workshop.sm", import.meta.url), "utf8");
const read = (text: string, options = {}) => readProject(text, { name: "workshop.sm", asOf: "2027-03-06", ...options });

test("reads jobs as tasks of whole hours, and renewable resources as pools", async () => {
  const { project, tasks, pools, calendars } = await read(workshop);
  expect(project).toMatchObject({ name: "workshop", start_date: "2027-03-06", hours_per_day: 24 });
  expect(calendars[0]?.work_days).toHaveLength(7);
  expect(pools).toEqual([
    { id: "R1", capacity: 4 },
    { id: "R2", capacity: 3 },
  ]);
  expect(tasks[0]).toMatchObject({ id: "1", milestone: true });
  expect(tasks[6]).toMatchObject({ id: "7", estimate: { low: 4, high: 4 } });
  expect(tasks[6]?.demands).toEqual({ R2: 2 });
  expect(tasks[8]?.dependencies.map(({ task }) => task)).toEqual(["3", "6", "8"]);
});

test("reads other line ends, tabs and letter case alike", async () => {
  const saved = workshop.replaceAll("\n", "\r\n").replace(/ {3,}/g, "\t").toLowerCase();
  expect(await read(saved)).toEqual(await read(workshop));
});

test("checks a non-renewable resource, and says that it is left out", async () => {
  const withBudget = (units: number) => workshop.replaceAll("R 2", "N 1").replace("4    3\n*", `4 ${units}\n*`);
  const warnings: unknown[] = [];
  const { pools } = await read(withBudget(8), { onWarning: (warning: unknown) => warnings.push(warning) });
  expect([pools.length, warnings]).toMatchObject([1, [{ code: "non-renewable" }]]);
  await expect(read(withBudget(7))).rejects.toThrow("use up 8 of N1, but there are 7");
});

test.each([
  ["   4        1          1           6", "   4  3  1  6", 17, "Job 4 has 3 modes"],
  ["   4        1          1           6", "   4  1  2  6", 17, "should have 2 successors"],
  ["   4        1          1           6", "   4  1  1  66", 17, "no job 66"],
  ["  4      1     2       2    0", "  4  1  2.5  2  0", 31, '"2.5"'],
  ["  4      1     2       2    0", "  4  1  2  2", 31, "2 demands"],
  ["  4      1     2       2    0", "  4  1  2  9  0", 31, "R1"],
  ["):  10", "):  11", 5, "counts 11 jobs"],
])("names the line of a fault: %s as %s", async (row, faulty, line, cause) => {
  const diagnostics = [{ line, message: expect.stringContaining(cause) }];
  await expect(read(workshop.replace(row, faulty))).rejects.toMatchObject({ diagnostics });
});

test("refuses a file that is cut off anywhere before its last row ends", async () => {
  for (let length = workshop.lastIndexOf("3\n") + 1; length > 0; length -= 7) {
    await expect(read(workshop.slice(0, length))).rejects.toBeInstanceOf(OgiveError);
  }
});

test("a damaged file is read or refused, and never crashes the reader", async () => {
  const damage = fc.tuple(
    fc.nat(workshop.length),
    fc.nat(40),
    fc.constantFrom("", " 0 ", "\n", "*", " 10 ", "R 3", "-"),
  );
  const property = fc.asyncProperty(damage, async ([at, length, text]) => {
    const damaged = workshop.slice(0, at) + text + workshop.slice(at + length);
    await read(damaged).catch((error) => expect(error).toBeInstanceOf(OgiveError));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
