import { readFileSync } from "node:fs";
import { OgiveError } from "@ogive/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProject, updateProjectYaml } from "../../../src/index";
import { read } from "./read";

const SAMPLE = readFileSync(new URL("../../../../../examples/community-garden.txt", import.meta.url), "utf8");
const PIECES = [
  ...SAMPLE.split(/(?<=[\s,(])/),
  ..."\n|\n\n|\n  - |\n1. |:|(|)|[|/|-|%|€|#|,|.|'|\"|\t|\ue000|0|99999999999|1e999|__proto__|constructor|💥|İ".split(
    "|",
  ),
  ...["Task 1:", "Risks:", "Phase 1:", "Sprint history A:", "Calendar:", "| Task |", "after ", "Remove ", "31/12/9999"],
];

const edit = fc.record({ at: fc.nat(), cut: fc.nat(30), put: fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }) });
const mutated = fc.array(edit, { minLength: 1, maxLength: 8 }).map((edits) =>
  edits.reduce((text, { at, cut, put }) => {
    const from = at % (text.length + 1);
    return text.slice(0, from) + put.join("") + text.slice(from + cut);
  }, SAMPLE),
);

function refusal(error) {
  if (!(error instanceof OgiveError)) throw error;
  return undefined;
}

test("a mutated description is refused, or gives YAML that reads back as its project", async () => {
  const property = fc.asyncProperty(mutated, async (text) => {
    const described = await read(text).catch(refusal);
    if (!described) return;
    expect(await readProject(described.yaml, { from: "yaml" })).toEqual(described.project);
    for (const { line } of described.notes) expect(line).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a mutated update is refused, or keeps the comments", async () => {
  const yaml = `# Kept\n${(await read(SAMPLE)).yaml}`;
  const property = fc.asyncProperty(mutated, async (text) => {
    const updated = await updateProjectYaml(yaml, text, { asOf: "2027-01-06" }).catch(refusal);
    expect(updated?.yaml ?? yaml).toContain("# Kept");
  });
  await fc.assert(property, { seed: 2, numRuns: 40 });
});

// A pattern that backtracks without bound would never return from one of these.
test.each([
  "1",
  "1 ",
  "1-",
  "1,",
  "1 day ",
  "1 day and ",
  "a ",
  "about ",
  "after ",
  "and ",
  "(",
  "$1 ",
  "5% ",
  "a: ",
  "3 May, ",
  "one hundred and ",
])("long runs of %j end", async (piece) => {
  const run = piece.repeat(1900 / piece.length);
  for (const lead of ["- Dig ", "- Depends on: ", "- Risk: ", "Holidays: ", "Resource 1: A, "]) {
    const described = await read(`Task 1: Dig\n${lead}${run}!`).catch(refusal);
    expect(described?.project.tasks.length ?? 1).toBeGreaterThan(0);
  }
});
