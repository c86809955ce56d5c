import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatDiagnostic, OgiveError } from "@ogive/models";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { loadProject } from "../../../src/index";

const folder = mkdtempSync(join(tmpdir(), "ogive-history-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(
  join(folder, "plan.yaml"),
  `project: {name: Test, start_date: 2027-03-01}
tasks: [{id: a, estimate: 3 points}]
sprint_planning: {enabled: true, sprint_length_weeks: 2, capacity_mode: story_points, history: {path: past}}`,
);

async function read(content: string | Uint8Array) {
  writeFileSync(join(folder, "past"), content);
  const warnings: string[] = [];
  const project = await loadProject(join(folder, "plan.yaml"), {
    onWarning: (found) => warnings.push(formatDiagnostic(found)),
  });
  return { history: project.sprint_planning?.history, warnings };
}

const history = [
  { sprint_id: "7", completed_story_points: 20.5, added_story_points: 2, end_date: "2027-02-12" },
  { sprint_id: "8", completed_story_points: 18, end_date: "2027-02-26" },
];
const csv = "sprint_id,completed_story_points,added_story_points,end_date\n7,20.5,2,2027-02-12\n8,18,,2027-02-26\n";

test.each([
  ["the project file's names", csv],
  ["UTF-16", Buffer.from(`\ufeff${csv}`, "utf16le")],
  [
    "a German spreadsheet with a title",
    "Velocity;;;\r\n;;;\r\nSprint ID;Completed Story Points;Added story points;End date;\r\n7;20,5;2;12.02.2027;\r\n8;18;-;26.02.2027;\r\n",
  ],
  [
    "the other names, with times and offsets",
    "sprintUniqueID,completed_StoryPoints,addedIntraSprint_StoryPoints,endDate\n7,20.5,2,2027-02-12T23:30:00.000-08:00\n8,18,,2027-02-26T00:10:00+09:00",
  ],
  ["a JSON list", JSON.stringify(history)],
  [
    "JSON with metrics",
    JSON.stringify({
      sprints: history.map(({ sprint_id: id, end_date: endDate, ...metrics }) => ({
        sprintUniqueID: id,
        endDate,
        metrics,
      })),
    }),
  ],
])("%s", async (_, content) => {
  expect(await read(content)).toEqual({ history, warnings: [] });
});

test("a total is no sprint, and a foreign column is named once", async () => {
  const { history: rows, warnings } = await read(
    "sprint_id,completed_story_points,goal\n7,20,Search\n8,18,Export\nTotal,38,\n",
  );
  expect(rows).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/past:4: .*sum/), expect.stringMatching(/past:1: .*"goal"/)]);
});

test.each([
  [csv.replace("20.5", "many").replace("18", "-1"), /past:2: .*"many".*\n.*past:3: /],
  [csv.replace("added_story", "aded_story"), /past:1: .*Did you mean "added_story_points"/],
  [csv.replace("8,18", "7,18"), /past:3: .*listed twice/],
  [csv.replace("8,18", "8,"), /past:3: .*no completed_story_points/],
  [csv.replace("20.5", "20,5"), /past:2: .*5 cells under 4/],
  [csv.replace("end_date", "added_story_points"), /two columns/],
  [csv.slice(0, csv.indexOf("8,18")), /at least 2 past sprints/],
  [
    '{"sprints": [\n{"sprint_id": 1, "metrics": {\n"completed_StoryPoints": "x"}},\n{"sprint_id": 2, "completed_story_points": 1}]}',
    /past:3:/,
  ],
  ['{"rows": []}', /list of sprints/],
])("a fault is named with its line: %#", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("a damaged history is read or refused, and never crashes", async () => {
  const insert = fc.string({ unit: fc.constantFrom(...'",;\n{}[]:-.019a'), maxLength: 3 });
  const inputs = [fc.constantFrom(csv, JSON.stringify({ sprints: history })), fc.nat(180), fc.nat(30), insert] as const;
  const property = fc.asyncProperty(...inputs, async (text, at, length, added) => {
    const result = await read(text.slice(0, at) + added + text.slice(at + length)).catch((error: unknown) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(OgiveError);
    else expect(result).toHaveProperty("history.1.sprint_id");
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
