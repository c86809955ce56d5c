import { expect, test } from "vitest";
import { formatProject, readProject } from "../src/index";

const PLAN = `
x-owner: {office: PMO, deputy: null}
project: {name: Move, start_date: 2027-03-01, X-Code: 7}
pools: [{id: x-ray, capacity: 1}]
tasks:
  - {id: a, x-ticket: AB-1, Estimate: {low: 1, expected: 2, high: 4, unit: days, x-by: Ana}, demands: {x-ray: 1}}
  - id: b
    estimate: 2-4 days
    dependencies: [{task: a, x-why: needs the keys}]
`;

test("a project is written with the x- keys that it was read with", async () => {
  expect(JSON.parse(await formatProject(await readProject(PLAN, { uncertainty: "90/100/120" }), "json"))).toMatchObject(
    {
      "x-owner": { office: "PMO" },
      project: { "X-Code": 7 },
      tasks: [
        { "x-ticket": "AB-1", estimate: { low: 1, "x-by": "Ana" }, demands: { "x-ray": 1 } },
        { estimate: "2-4 days", dependencies: [{ task: "a", "x-why": "needs the keys" }] },
      ],
    },
  );
});

test.each(["yaml", "toml", "json"] as const)("and reads back the same from %s", async (syntax) => {
  const project = await readProject(PLAN);
  const written = await formatProject(project, syntax);
  expect(written).toContain("needs the keys");
  expect(await readProject(written, { from: syntax })).toEqual(project);
});
