import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTrackerExport } from "../../src/index";
import { imported } from "../support/imports";
import { hours, msProjectFile } from "../support/msproject-file";
import { PROJECT, xerFile } from "../support/xer-file";

test("Microsoft Project: a split task and a delayed assignment are named", async () => {
  const twoDays = (Name, finish) => ({
    Name,
    Duration: hours(16),
    Start: "2027-03-01T08:00:00",
    Finish: `${finish}T17:00:00`,
  });
  const { warning } = await imported(
    msProjectFile([twoDays("Whole", "2027-03-02"), twoDays("Split", "2027-03-04")], {
      Resources: { Resource: { UID: 1, Name: "Ana" } },
      Assignments: {
        Assignment: [1, 2].map((TaskUID) => ({ TaskUID, ResourceUID: 1, Delay: TaskUID === 1 ? 4800 : 0 })),
      },
    }),
  );
  expect(warning("split-task")).toMatch(/: 2 \(Split\)\.$/);
  expect(warning("assignment-delay")).toMatch(/: 1 \(Whole\)\.$/);
});

test("P6: the project's deadline and expected finishes are named", async () => {
  const { warning } = await imported(
    xerFile([{}, { expect_end_date: "2027-03-01 16:00" }], {
      PROJECT: [{ ...PROJECT, plan_end_date: "2027-06-30 16:00" }],
    }),
  );
  expect(warning("project-deadline")).toContain("2027-06-30");
  expect(warning("expected-finish")).toMatch(/: A2\.$/);
});

test.each([0, 3, 8])("P6: a NUL at byte %i is passed over", async (at) => {
  const file = xerFile([{}, {}]);
  const { task } = await imported(Buffer.from(`${file.slice(0, at)}\0${file.slice(at)}`));
  expect(task("A2")).toBeDefined();
});

test("PSPLIB: the due date and the tardiness cost are named", async () => {
  const file = readFileSync(new URL("../../../../examples/workshop.sm", import.meta.url), "utf8");
  const { warning } = await imported(
    `PROJECT INFORMATION:\npronr. #jobs rel.date duedate tardcost MPM-Time\n1 7 0 38 26 38\n***\n${file}`,
  );
  expect(warning("due-date")).toContain("the due date 38, the tardiness cost 26");
});

test("a tracker's closed items with a label such as wontfix are named, and can be left out", async () => {
  const file = 'Title,State,Labels,Closed At\na,Closed,bug,2027-01-04\nb,Closed,"ui, wontfix",2027-01-05\n';
  const warnings = [];
  const asSaved = await readTrackerExport(file, { onWarning: (warning) => warnings.push(warning) });
  expect(asSaved.items.map(({ state }) => state)).toEqual(["done", "done"]);
  expect(warnings).toMatchObject([{ hint: expect.stringContaining('--status "wontfix=cancelled"') }]);
  const told = await readTrackerExport(file, { statuses: { wontfix: "cancelled" } });
  expect(told.items.map(({ state }) => state)).toEqual(["done", "cancelled"]);
});
