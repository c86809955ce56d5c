import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { notesOn, read } from "./read";

const HOURS = { minutes: 1 / 60, hours: 1, days: 8, weeks: 40, months: 168 };

async function item(text, options) {
  const described = await read(`Project: P\nStart date: 2027-03-01\n- ${text}`, options);
  const [{ name, estimate }] = described.project.tasks;
  const points = [estimate.low, estimate.expected, estimate.high].filter((point) => point !== undefined);
  const hours = [...new Set(points.map((point) => Number((point * HOURS[estimate.unit ?? "hours"]).toFixed(2))))];
  const notes = notesOn(described, 3).filter((note) => !note.includes("taken as certain"));
  return { name, estimate, hours, notes };
}

describe("a stated duration is read as it stands, with no remark", () => {
  test.each([
    ["Paint (3/5/10 days)", [24, 40, 80]],
    ["Paint 2–4 days", [16, 32]],
    ["Paint: 2-3-5 days", [16, 24, 40]],
    ["Paint, between 3 and 5 business days", [24, 40]],
    ["Paint from 3 to 6 hrs", [3, 6]],
    ["Paint — two to three weeks", [80, 120]],
    ["Paint (2 days to 2 weeks)", [16, 80]],
    ["Paint, 3d/5d/2w", [24, 40, 80]],
    ["Paint, three or four days", [24, 32]],
    ["Paint (1 week and 2 days)", [56]],
    ["Paint 1w 2d", [56]],
    ["Paint 1h30m", [1.5]],
    ["Paint - one and a half weeks", [60]],
    ["Paint, 1 1/2 days", [12]],
    ["Paint, 1½ days", [12]],
    ["Paint, 1,5 days", [12]],
    ["Paint, 1 200 hours", [1200]],
    ["Paint, twenty-five hours", [25]],
    ["Paint, one hundred and twenty hours", [120]],
    ["Paint will take 10 person-days", [80]],
    ["Paint: best case 2 days, most likely 4 days, worst case 2 weeks", [16, 32, 80]],
    ["Paint (2 days optimistic, 4 likely, 9 pessimistic)", [16, 32, 72]],
  ])("%s", async (text, hours) => {
    expect(await item(text)).toMatchObject({ name: "Paint", hours, notes: [] });
  });
});

describe("a vague duration becomes a range around what was said, and is reported", () => {
  test.each([
    ["Paint, about a week", [30, 40, 60]],
    ["Paint (~4d)", [24, 32, 48]],
    ["Paint is a month or so", [126, 168, 252]],
    ["Paint a couple of days", [12, 16, 24]],
    ["Paint will take a few weeks", [80, 120, 200]],
    ["Paint, a day or two", [8, 16]],
    ["Paint: half a day", [3, 4, 6]],
    ["Paint (1/2 day)", [4]],
    ["Paint takes a sprint", [60, 80, 120]],
    ["Paint, at least 4 days", [32, 40, 64]],
    ["Paint, not more than 4 days", [16, 24, 32]],
    ["Paint, 5 ± 2 days", [24, 40, 56]],
    ["Paint, 4 days, could take up to 8", [24, 32, 64]],
    ["Paint 2-6 days, most likely 3", [16, 24, 48]],
    ["Paint, 14 calendar days", [80]],
    ["Paint (3 x 2 hours)", [6]],
  ])("%s", async (text, hours) => {
    const found = await item(text);
    expect(found).toMatchObject({ name: "Paint", hours });
    expect(found.notes[0]).toMatch(/^assumption/);
  });
});

describe("figures that belong to the name stay there", () => {
  test.each([
    ["Upgrade to Java 17 - 3 days", "Upgrade to Java 17", [24]],
    ["Upgrade Angular 15 to 17 - 5 days", "Upgrade Angular 15 to 17", [40]],
    ["Ship version 2 - 3 days", "Ship version 2", [24]],
    ["Run 30-day trial (2 days)", "Run 30-day trial", [16]],
    ["Archive logs older than 30 days, 4h", "Archive logs older than 30 days", [4]],
    ["Migrate 2019-2023 invoices 4 days", "Migrate 2019-2023 invoices", [32]],
    ["Cut build time by 20 minutes (3 days)", "Cut build time by 20 minutes", [24]],
    ["Build 3D viewer, 2 days", "Build 3D viewer", [16]],
    ["Move IT, 2 days", "Move IT", [16]],
    ["Spend 3 days on user interviews", "User interviews", [24]],
  ])("%s", async (text, name, hours) => {
    expect(await item(text)).toMatchObject({ name, hours });
  });
});

test.each([
  ["Paint [M]", { t_shirt_size: "M" }],
  ["Paint, probably an XL", { t_shirt_size: "XL" }],
  ["Paint - extra small", { t_shirt_size: "XS" }],
  ["Paint (epic.L)", { t_shirt_size: "epic.L" }],
  ["Paint, 8 pts", { story_points: 8 }],
  ["Paint (story points: 5)", { story_points: 5 }],
])("%s is a size or points", async (text, estimate) => {
  expect(await item(text)).toMatchObject({ name: "Paint", estimate, notes: [] });
});

test.each([
  "Paint (5)",
  "Paint 3m",
  "Paint, 2 days per room",
  "Paint, 3-5 points",
  "Paint, three quarters of a day",
  "Paint, -3 days",
  "Paint, 6 hours a day for 3 days",
  "Paint 1 200 hours",
  "Keep logs for 30 days",
  "Paint 4 hours, 2 days",
])("%s is not read in silence", async (text) => {
  expect((await item(text)).notes).not.toEqual([]);
});

test("an ambiguous number names the flag that settles it", async () => {
  await expect(item("Paint, 1,250 hours")).rejects.toThrow(/3: error: "1,250".*--decimal/);
  expect((await item("Paint, 1,250 hours", { decimal: "point" })).hours).toEqual([1250]);
  expect((await item("Paint, 1,125 days", { decimal: "comma" })).hours).toEqual([9]);
});

test("values that do not rise are refused", async () => {
  await expect(item("Paint, 5-3 days")).rejects.toThrow(/3: error: .*do not rise/);
});

test("bare numbers take the unit that the text states", async () => {
  const { project } = await read(
    "Estimates are in days\n1. Dig (4)\n2. Fill, 2-3, after 1\n3. Rake\n - Estimate: 5\n - Unit: hours",
  );
  expect(project.tasks.map(({ estimate }) => [estimate.high, estimate.unit])).toEqual([
    [4, "days"],
    [3, "days"],
    [5, undefined],
  ]);
});

test("no remark and no total replaces an estimate", async () => {
  const { project } = await read(
    "Task 1: Audit\nThe level needed at\nminimum is 3 - only Ann has it.\n- Estimate: 20/40/70 hours\nTotal: 5 days",
  );
  expect(project.tasks[0].estimate).toMatchObject({ low: 20, expected: 40, high: 70 });
});

test("any three points in any layout come out as they went in", async () => {
  const points = fc.uniqueArray(fc.integer({ min: 1, max: 1900 }), { minLength: 3, maxLength: 3 });
  const layout = fc.constantFrom("(#)", "[#]", "- #", ": #", ", #", "takes #", "\n  Estimate: #", "\n  - #");
  const joint = fc.constantFrom("/", " / ", "-", "–");
  const property = fc.asyncProperty(
    points,
    layout,
    joint,
    fc.constantFrom("hours", "days", "weeks"),
    async (halves, form, mark, unit) => {
      const values = halves.sort((a, b) => a - b).map((half) => half / 2);
      const { hours } = await item(`Paint ${form.replace("#", `${values.join(mark)} ${unit}`)}`);
      expect(hours).toEqual(values.map((value) => value * HOURS[unit]));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
