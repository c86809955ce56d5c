import { expect, test } from "vitest";
import { notesOn, read } from "./read";

const TASKS = "\n\n1. Pack (2-3 days)\n2. Move (1-2 days)\n";

test("reads each statement of a paragraph", async () => {
  const described = await read(
    `We start on 8 March 2027. Team is Ana and Ben. It will be fun. We don't work on Fridays.${TASKS}`,
  );
  const { project, resources, calendars } = described.project;
  expect(project.start_date).toBe("2027-03-08");
  expect(resources.map(({ name }) => name)).toEqual(["Ana", "Ben"]);
  expect(calendars[0].work_days).toEqual([1, 2, 3, 4]);
  expect(notesOn(described, 1)).toContainEqual(expect.stringContaining('Not understood: "It will be fun'));
});

test("takes a setting that opens a sentence, and none that hangs on a condition", async () => {
  const startOf = async (text) => (await read(text + TASKS)).project.project.start_date;
  expect(await startOf("Kickoff next Monday, with a team of 3.")).toBe("2027-01-11");
  expect(await startOf("If funding slips, start on 1 June 2027.")).toBe("2027-01-06");
});

test("says that everything else leaves out the tasks below", async () => {
  const described = await read("- Build: 1-2 days\n- Release: 1-2 days, after everything else\n- Docs: 1-2 days\n");
  expect(notesOn(described, 2)).toContainEqual(expect.stringContaining("none of those below"));
});

test("says that the only person named gets every task", async () => {
  const tasks = "- Build: 1-2 days @maria\n- Docs: 1-2 days\n";
  expect(notesOn(await read(tasks), 2)).toContainEqual(expect.stringContaining("named elsewhere: maria"));
  expect(notesOn(await read(`${tasks}\nTeam size: 3\n`), 2)).toEqual([]);
});
