import type { ForecastReport } from "@ogive/models";
import type { ListedTask } from "../forecast/tasks";
import { count, hours, percent } from "../kit/format";

export interface GraphNode {
  readonly name: string;
  /** A second line: the mean effort and the criticality. */
  readonly detail: string;
  readonly task: ListedTask;
  /** A `gate` is the start or the end of a summary that has links. */
  readonly shape: "task" | "milestone" | "gate";
}

export interface GraphEdge {
  /** Places in `nodes`. */
  readonly from: number;
  readonly to: number;
  /** The type and lag of any link but a plain finish-to-start one. */
  readonly text: string;
  /** `part` joins a summary's gate to its own tasks; `critical` lies on the most frequent critical path. */
  readonly role: "link" | "critical" | "part";
}

export interface TaskGraph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export interface GraphOptions {
  /** Show each task's mean effort. True when absent. */
  readonly durations?: boolean;
}

function detailOf(task: ListedTask, { durations = true }: GraphOptions): string {
  const mean = task.effort.mean_hours;
  const effort = durations && task.kind === "task" && (mean >= 16 ? count(mean / 8, "day") : hours(mean));
  return [effort, task.status === "done" ? "done" : `${percent(task.criticality)} critical`]
    .filter(Boolean)
    .join(" · ");
}

function linkText({ type, lag }: ListedTask["dependencies"][number]): string {
  if (lag === undefined) return type === "FS" ? "" : type;
  return `${type} ${/^[-−+]/.test(lag) ? lag : `+${lag}`}`;
}

/** Tasks and the links among them. A summary's links hold for all of its tasks, so they pass through a gate. */
export function taskGraph(report: ForecastReport, tasks: readonly ListedTask[], options: GraphOptions = {}): TaskGraph {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const children = new Map<string | undefined, ListedTask[]>();
  for (const task of tasks) {
    if (!children.has(task.parent)) children.set(task.parent, []);
    children.get(task.parent)?.push(task);
  }
  const path = report.critical_path_sequences[0]?.path ?? [];
  const nextOnPath = new Map(path.map((id, step) => [id, path[step + 1]]));
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const places = new Map<string, number>();

  function joinGate(gate: number, summary: ListedTask, side: "start" | "end"): void {
    const members = children.get(summary.id) ?? [];
    const ids = new Set(members.map(({ id }) => id));
    const inner = members.flatMap(({ id, dependencies }) =>
      dependencies
        .filter((link) => ids.has(link.task) && !linkText(link))
        .map((link) => (side === "start" ? id : link.task)),
    );
    const reached = new Set(inner);
    for (const member of members.filter(({ id }) => !reached.has(id))) {
      const other = placeOf(member, side);
      edges.push({
        ...(side === "start" ? { from: gate, to: other } : { from: other, to: gate }),
        text: "",
        role: "part",
      });
    }
  }

  function placeOf(task: ListedTask, side: "start" | "end"): number {
    const isSummary = task.kind === "summary";
    const key = `${isSummary ? side : "task"}:${task.id}`;
    const known = places.get(key);
    if (known !== undefined) return known;
    const place = nodes.length;
    places.set(key, place);
    if (isSummary) {
      nodes.push({ task, name: task.name, detail: side === "start" ? "starts" : "ends", shape: "gate" });
      joinGate(place, task, side);
    } else
      nodes.push({
        task,
        name: task.name,
        detail: detailOf(task, options),
        shape: task.kind === "milestone" ? "milestone" : "task",
      });
    return place;
  }

  for (const task of tasks) if (task.kind !== "summary") placeOf(task, "start");
  for (const task of tasks)
    for (const link of task.dependencies) {
      const before = byId.get(link.task);
      if (!before) continue;
      const from = placeOf(before, link.type.startsWith("S") ? "start" : "end");
      const to = placeOf(task, link.type.endsWith("S") ? "start" : "end");
      edges.push({ from, to, text: linkText(link), role: nextOnPath.get(before.id) === task.id ? "critical" : "link" });
    }
  return { nodes, edges };
}

/** Without the plain links that a longer chain of plain links implies. */
export function withoutImpliedLinks({ nodes, edges }: TaskGraph): TaskGraph {
  const successors = nodes.map((): number[] => []);
  for (const { from, to, text } of edges) if (!text) successors[from]?.push(to);
  const beyond = successors.map((direct) => {
    const reached = new Set(direct.flatMap((node) => successors[node] ?? []));
    // A Set's iteration takes in what is added on the way.
    for (const node of reached) for (const next of successors[node] ?? []) reached.add(next);
    return new Set(direct.filter((node) => reached.has(node)));
  });
  return {
    nodes,
    edges: edges.filter(({ from, to, text, role }) => text || role !== "link" || !beyond[from]?.has(to)),
  };
}
