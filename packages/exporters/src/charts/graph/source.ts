import type { ForecastReport } from "@ogive/models";

import { oneLine } from "../kit/text";
import { colourValue, HEAT_STEPS, heatOf } from "../kit/theme";
import { type GraphNode, type GraphOptions, taskGraph } from "./task-graph";

// Nodes are named by their place, since an id can be a keyword of either language.

const CRITICAL = colourValue("heat-4", "light");

/** Graphviz reads entities in labels, and gives a backslash a meaning. */
function dotText(text: string): string {
  return oneLine(text).replaceAll("&", "&amp;").replace(/["\\]/g, "\\$&");
}

function dotNode({ name, detail, shape, task }: GraphNode, place: number): string {
  const { fill, ink } = heatOf(task.criticality);
  const colours = `fillcolor="${colourValue(fill, "light")}", fontcolor="${colourValue(ink, "light")}"`;
  const style = { task: colours, milestone: `${colours}, shape=hexagon`, gate: 'style="rounded,dashed"' }[shape];
  return `  t${place} [label="${dotText(name)}\\n${dotText(detail)}", ${style}];`;
}

/** The dependency graph of every task in Graphviz's DOT language, shaded by criticality. */
export function toDot(report: ForecastReport, options: GraphOptions = {}): string {
  const { nodes, edges } = taskGraph(report, options);
  const links = edges.map(({ from, to, text, role, critical }) => {
    const style = [critical && `color="${CRITICAL}", penwidth=2`, role === "part" && "style=dashed"];
    const attributes = [text && `label="${dotText(text)}"`, ...style].filter(Boolean).join(", ");
    return `  t${from} -> t${to}${attributes && ` [${attributes}]`};`;
  });
  return [
    "digraph plan {",
    `  graph [label="${dotText(report.project.name)}", labelloc=t, rankdir=LR, fontname="Helvetica"];`,
    `  node [shape=box, style="rounded,filled", color="${colourValue("line", "light")}", fontname="Helvetica"];`,
    `  edge [color="${colourValue("muted", "light")}", fontname="Helvetica"];`,
    ...nodes.map(dotNode),
    ...links,
    "}\n",
  ].join("\n");
}

/** Mermaid reads HTML, Markdown, maths and directives inside quotes, so their signs go as its `#code;` entities. */
function mermaidText(text: string): string {
  return oneLine(text).replace(/["#$&*:;<>\\_`|~[\]{}]|%(?=%)/g, (sign) => `#${sign.codePointAt(0)};`);
}

function mermaidNode({ name, detail, shape, task }: GraphNode, place: number): string {
  const text = `"${mermaidText(name)}<br>${mermaidText(detail)}"`;
  if (shape === "gate") return `  t${place}([${text}]):::gate`;
  const heat = HEAT_STEPS.indexOf(heatOf(task.criticality));
  return `  t${place}${shape === "milestone" ? `{{${text}}}` : `(${text})`}:::heat${heat}`;
}

/** The dependency graph of every task as a Mermaid flowchart, shaded by criticality. */
export function toMermaid(report: ForecastReport, options: GraphOptions = {}): string {
  const { nodes, edges } = taskGraph(report, options);
  const links = edges.map(({ from, to, text, role, critical }) => {
    const arrow = critical ? "==>" : role === "part" ? "-.->" : "-->";
    return `  t${from} ${arrow}${text && `|"${mermaidText(text)}"|`} t${to}`;
  });
  const classes = HEAT_STEPS.map(({ fill, ink }, heat) => {
    return `  classDef heat${heat} fill:${colourValue(fill, "light")},color:${colourValue(ink, "light")},stroke:none`;
  });
  const gate = "  classDef gate fill:none,stroke-dasharray:4 3\n";
  return ["flowchart LR", ...nodes.map(mermaidNode), ...links, ...classes, gate].join("\n");
}
