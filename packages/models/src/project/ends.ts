import type { Project } from "./project";
import type { Task } from "./task";

/** The tasks, summaries aside, that are not `linked` themselves and lie in no summary that is. */
function unlinked(tasks: readonly Task[], linked: readonly string[]): Task[] {
  const children = new Map<string | undefined, string[]>();
  for (const { id, parent } of tasks) {
    if (!children.get(parent)?.push(id)) children.set(parent, [id]);
  }
  // A set's iterator also visits what is added on the way.
  const reached = new Set(linked);
  for (const id of reached) for (const child of children.get(id) ?? []) reached.add(child);
  return tasks.filter(({ id }) => !reached.has(id) && !children.has(id));
}

/** The tasks that wait for no other. A summary's links count for the tasks in it, and it is not listed itself. */
export function startingTasks({ tasks }: Project): Task[] {
  return unlinked(
    tasks,
    tasks.filter(({ dependencies }) => dependencies.length > 0).map(({ id }) => id),
  );
}

/** The tasks that no other waits for. A summary's links count for the tasks in it, and it is not listed itself. */
export function terminalTasks({ tasks }: Project): Task[] {
  return unlinked(
    tasks,
    tasks.flatMap(({ dependencies }) => dependencies.map(({ task }) => task)),
  );
}
