import { refuse } from "@ogive/models/internal";
import { type Activity, isUnderWay } from "./activity";
import type { Context } from "./context";
import { finishBound, isFixed, startBounds } from "./dates";
import { boundsFinish, hammockLink, linkOf } from "./links";
import type { LinkSpec, NodeSpec } from "./spec";

/** Whether a link into a task still holds, given its fixed dates and its progress. */
function holds(link: LinkSpec, activity: Activity, { project }: Context): boolean {
  if (activity.role === "hammock") return true;
  if (activity.actualFinish !== undefined || isFixed(activity)) return false;
  if (!isUnderWay(activity)) return true;
  const { out_of_sequence: rule = "continue" } = project.project;
  return rule === "wait" || (rule === "continue" && boundsFinish(link));
}

/** Summaries, each before those inside it. */
function summariesOutsideIn(activities: Iterable<Activity>): Activity[] {
  const ordered = new Set<Activity>();
  for (const { parent } of activities) {
    const unseen: Activity[] = [];
    for (let summary = parent; summary && !ordered.has(summary); summary = summary.parent) unseen.push(summary);
    for (const summary of unseen.reverse()) ordered.add(summary);
  }
  return [...ordered];
}

/** The nodes of a plan and their links: one for each task, in the project's order, and then gates. */
class Graph {
  readonly nodes: NodeSpec[];
  readonly #activities: ReadonlyMap<string, Activity>;
  readonly #context: Context;
  /** For each summary, the links from its gates that all of its children get. */
  readonly #inherited = new Map<Activity | undefined, LinkSpec[]>();

  constructor(activities: ReadonlyMap<string, Activity>, context: Context) {
    this.#activities = activities;
    this.#context = context;
    this.nodes = [...activities.values()].map(({ node }) => node);
    for (const summary of summariesOutsideIn(activities.values())) this.#addGates(summary);
    for (const activity of activities.values()) {
      if (activity.role !== "summary") this.#link(activity);
      this.#joinParent(activity);
    }
    this.#holdOthers();
  }

  #activity(id: string): Activity {
    return this.#activities.get(id) ?? refuse("unknown-task", `The project has no task "${id}".`);
  }

  #linksInto(activity: Activity): LinkSpec[] {
    const links = (this.#inherited.get(activity.parent) ?? []).map((link) => ({ ...link }));
    for (const dependency of activity.task.dependencies) {
      const from = this.#activity(dependency.task);
      if (from.role === "hammock" && activity.role !== "hammock") {
        from.node.links.push(hammockLink(dependency, from, activity, this.#context));
      } else links.push(linkOf(dependency, from, activity, this.#context));
    }
    return links;
  }

  #link(activity: Activity): void {
    for (const link of this.#linksInto(activity)) {
      if (holds(link, activity, this.#context)) activity.node.links.push(link);
    }
  }

  /** One gate for a summary's start and one for its finish keep the links few: predecessors plus children. */
  #addGates(summary: Activity): void {
    const links = this.#linksInto(summary);
    const { fixed_start: fixedStart } = summary.task;
    const start: NodeSpec = {
      links: links.filter((link) => !boundsFinish(link)),
      ...startBounds(summary, this.#context),
    };
    if (fixedStart !== undefined) start.notBefore = { at: this.#context.timeline.at(fixedStart) };
    const finish: NodeSpec = {
      links: links.filter(boundsFinish),
      finishNotBefore: finishBound(summary, this.#context),
    };
    const inherited: LinkSpec[] = [];
    if (start.links.length > 0 || start.notBefore || start.delay) {
      inherited.push({ from: this.nodes.push({ ...start, kind: "gate" }) - 1 });
    }
    if (finish.links.length > 0 || finish.finishNotBefore !== undefined) {
      inherited.push({ from: this.nodes.push({ ...finish, kind: "gate" }) - 1, kind: "FF" });
    }
    this.#inherited.set(summary, inherited);
  }

  #joinParent({ parent, index, role, actualStart, actualFinish }: Activity): void {
    if (role === "hammock") return;
    parent?.node.links.push(
      { from: index, kind: "SS", actual: actualStart },
      { from: index, kind: "FF", actual: actualFinish },
    );
  }

  /** The hold is a choice, not logic, so its gate is passive: it takes no float from the tasks that go first. */
  #holdOthers(): void {
    const { startFirst } = this.#context.options;
    if (!startFirst || startFirst.tasks.length === 0) return;
    const links = startFirst.tasks.map((id) => ({ from: this.#activity(id).index }));
    const gate = this.nodes.push({ kind: startFirst.batchWait ? "gate" : "span", passive: true, links }) - 1;
    for (const id of startFirst.others) this.#activity(id).node.links.push({ from: gate });
  }
}

export function linkedNodes(activities: ReadonlyMap<string, Activity>, context: Context): NodeSpec[] {
  return new Graph(activities, context).nodes;
}
