import { expect, test } from "vitest";
import { updateProjectYaml } from "../../../src/index";

const PLAN = `# Agreed with the client
project:
  name: Pond # working title
  start_date: 2027-03-01

tasks:
  # Groundwork
  - id: dig
    name: Dig the hole
    Estimate: 2/3/5 days # if dry

  - id: line
    name: Lay the liner
    estimate:
      low: 4 # hours
      expected: 6
      high: 9
    dependencies: [dig]

  # Finishing
  - id: fill
    name: Fill with water
    estimate: 1 day
    dependencies: [line]

resources:
  - name: Ann # lead
`;

const COMMENTS = PLAN.match(/#.*/g);

async function update(description, options) {
  const updated = await updateProjectYaml(PLAN, description, { asOf: "2027-01-06", ...options });
  const task = (id) => updated.project.tasks.find((one) => one.id === id);
  const before = (id) => task(id).dependencies.map((link) => link.task);
  return { ...updated, task, before };
}

test("a changed value is the only change in the text", async () => {
  const { yaml, changes } = await update("Project name: Lake\nChange the start date to next Monday");
  expect(yaml).toBe(PLAN.replace("Pond", "Lake").replace("2027-03-01", "2027-01-11"));
  expect(changes).toEqual(["Set name of project to Lake.", "Set start_date of project to 2027-01-11."]);
});

test.each([
  "Task 2:\n- Estimate: 2-4 days",
  "Task 2 now takes 2-4 days",
  "- Lay the liner (2-4 days)",
  "- The liner will take 2 to 4 days",
  "Change the estimate of line to 2-4 days.",
  "Set task 2 to 2-4 days",
])("%j changes one estimate and keeps every comment", async (description) => {
  const { project, task, yaml, changes } = await update(description);
  expect(task("line").estimate).toMatchObject({ low: 2, high: 4, unit: "days" });
  expect([project.tasks.length, changes.length]).toEqual([3, 1]);
  expect(yaml.match(/#.*/g)).toEqual(COMMENTS);
});

test("a key keeps its spelling", async () => {
  expect((await update("Task 1 takes 4/5/9 days")).yaml).toContain("Estimate: 4/5/9 days # if dry");
});

test("a new task is linked both ways", async () => {
  const { before, task } = await update("Add a task: Plant reeds (1-2 days), after the liner, before task 3");
  expect(task("plant_reeds").name).toBe("Plant reeds");
  expect([before("plant_reeds"), before("fill")]).toEqual([["line"], ["line", "plant_reeds"]]);
});

test("a numbered task of another name is added, and that is said", async () => {
  const { project, notes } = await update("Task 1: Buy fish\n- Size: S");
  expect(project.tasks.map((task) => task.id)).toEqual(["dig", "line", "fill", "buy_fish"]);
  expect(notes[0].message).toContain("added as a new task");
});

test("removing a task keeps the order of those around it", async () => {
  const { project, before } = await update("Remove task 2");
  expect([project.tasks.length, before("fill")]).toEqual([2, ["dig"]]);
});

test("a heading outlives the task below it", async () => {
  expect((await update("Delete dig")).yaml).toContain("# Groundwork");
});

test("links, names, owners, risks and people", async () => {
  const { project, task, before } = await update(`Task 3 no longer depends on task 2
Rename task 1 to Excavate
Add Ben to the team
Assign fill to Ben
Ann is away 3-4 May
Add a risk: 20% chance of frost, adding 5 days`);
  expect([before("fill"), task("dig").name, task("fill").resources]).toEqual([[], "Excavate", ["Ben"]]);
  expect(project.resources).toMatchObject([{ planned_absence: ["2027-05-03", "2027-05-04"] }, { name: "Ben" }]);
  expect(project.project_risks).toMatchObject([{ name: "Frost", probability: 0.2 }]);
});

test("sprint history is added to, and replaceTasks replaces", async () => {
  const first = await update("Velocity: 8, 10\n1. Dig (5 points)\n2. Fill (3 points), after 1", { replaceTasks: true });
  expect(first.project.tasks.map((task) => task.estimate.story_points)).toEqual([5, 3]);
  const { project } = await updateProjectYaml(first.yaml, "Sprint history S3:\n- Done: 12");
  expect(project.sprint_planning.history.map((row) => row.completed_story_points)).toEqual([8, 10, 12]);
});

test("what is not understood changes nothing and is reported", async () => {
  const { yaml, changes, notes } = await update("Remove the fountain\nMake it nicer");
  expect([yaml, changes, notes.map((note) => note.line)]).toEqual([PLAN, [], [1, 2]]);
});

test("an update that breaks the project, or a shared value, is refused", async () => {
  await expect(update("Task 1 depends on task 3")).rejects.toThrow(/dig.*fill|fill.*dig/);
  const shared = PLAN.replace("2/3/5 days", "&usual 2/3/5 days").replace("1 day", "*usual");
  await expect(updateProjectYaml(shared, "Task 1 takes 9 days")).rejects.toThrow("anchor");
});
