import { expect, test } from "vitest";
import { imported } from "../../support/imports";

const read = (text) => imported(text, { name: "plan.csv", asOf: "2027-03-01" });

test.each([",", ";", "\t"])("indented names make an outline between %j", async (delimiter) => {
  const rows = ["ID|Task|Days", "1|Ground|5", "2|   Dig|2", '3|"   Pour, cure"|3', "4|Roof|1", ""];
  const { project, warning } = await read(rows.join("\n").replaceAll("|", delimiter));
  expect(project.tasks.map(({ parent }) => parent)).toEqual([undefined, "1", "1", undefined]);
  expect(warning("indented-rows")).toContain("row 2");
});

test.each([
  "ID,     Task,  Days\nLONG-1, Dig,   2\nB,      Pour,  3\n",
  "ID,Task,Days\nA,    Dig,2\nLONG, Pour,3\nB,    Roof,3\n",
])("spaces that line columns up make none", async (text) => {
  expect((await read(text)).project.tasks.filter(({ parent }) => parent)).toEqual([]);
});

test("reads links, elapsed days and statuses as other languages write them", async () => {
  const { task, warning } = await read(
    'Nr;Vorgangsname;Dauer;Vorgänger;Status\n1;Plan;2 Tage;;Gereed\n2;Bau;3 fTage;1EA+1 Tag;\n3;Test;1 Tag;"1AA;2EE-2 Tage";\n4;Alt;5 Tage;;Storniert\n',
  );
  expect(task(1).actual_finish).toBeDefined();
  expect(task(2)).toMatchObject({
    estimate: { low: 72 },
    dependencies: [{ type: "FS", lag: { value: 1, unit: "days" } }],
  });
  expect(task(3).dependencies).toMatchObject([{ type: "SS" }, { type: "FF", lag: { value: -2 } }]);
  expect(task(4).milestone).toBe(true);
  expect(warning("status-unknown")).toBeUndefined();
});
