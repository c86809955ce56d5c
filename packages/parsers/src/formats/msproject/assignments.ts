import type { Caveat, Findings } from "../../imported/findings";
import type { Element } from "./element";
import type { OutlineEntry } from "./outline";

const DELAYED: Caveat = {
  code: "assignment-delay",
  message: "Delays of single assignments are not read, and tasks with them run for their duration",
};

export function noteAssignmentDelays(
  project: Element,
  outline: ReadonlyMap<string, OutlineEntry>,
  findings: Findings,
): void {
  for (const assignment of project.all("Assignments", "Assignment")) {
    const task = outline.get(assignment.text("TaskUID") ?? "");
    if (!task?.isActive || task.element.text("ActualFinish")) continue;
    if (assignment.number("Delay") || assignment.number("LevelingDelay")) findings.note(DELAYED, task.label);
  }
}
