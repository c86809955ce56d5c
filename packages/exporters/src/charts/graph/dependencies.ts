import type { ForecastReport } from "@ogive/models";
import { curveBasis, line } from "d3-shape";
import { listTasks, mostImportant } from "../forecast/tasks";
import { arrowhead, box, DASHED, type Figure, horizontal, label, type Point, stacked, withTip } from "../kit/drawing";
import { CRITICALITY_LEGEND, legend } from "../kit/legend";
import { type Content, h } from "../kit/markup";
import { textWidth, truncate, wrap } from "../kit/text";
import { heatOf, paint } from "../kit/theme";
import { type Layout, layOut, type Size } from "./layout";
import {
  type GraphEdge,
  type GraphNode,
  type GraphOptions,
  type TaskGraph,
  taskGraph,
  withoutImpliedLinks,
} from "./task-graph";

export interface PictureOptions extends GraphOptions {
  /** A larger plan shows this many of its most critical tasks. 150 when absent. */
  readonly maxTasks?: number;
}

const NODE_WIDTH = 140;
const PADDING = 7;
const LINE = 15;
const SMALL = { size: 10, anchor: "middle" } as const;
const CRITICAL = { "stroke-width": 2.2 };
// The layout's time grows steeply with the links, and no eye follows more than this many for each task.
const LINKS_A_TASK = 3;

const curve = line<Point>().curve(curveBasis).digits(1);

interface Card extends Size {
  readonly lines: readonly string[];
}

function cardOf({ name }: GraphNode): Card {
  const lines = wrap(name, NODE_WIDTH - 2 * PADDING, 2);
  return { lines, width: NODE_WIDTH, height: (lines.length + 1) * LINE + 10 };
}

function drawNode({ name, detail, task, shape }: GraphNode, { lines, width, height }: Card, [x, y]: Point): Content {
  const { fill, ink } = shape === "gate" ? ({ fill: "paper", ink: "ink" } as const) : heatOf(task.criticality);
  const outline = {
    task: {},
    milestone: { stroke: paint("ink"), rx: 14 },
    gate: { stroke: paint("muted"), ...DASHED },
  }[shape];
  const top = y - height / 2;
  return withTip(
    `${name}\n${detail}`,
    box(x - width / 2, top, width, height, fill, { rx: 5, ...outline }),
    lines.map((text, row) => label(x, top + 5 + (row + 0.5) * LINE, text, { anchor: "middle", colour: ink })),
    label(x, top + height - 12, truncate(detail, width - 4, SMALL), { ...SMALL, colour: ink }),
  );
}

function drawEdge({ role }: GraphEdge, { points }: Layout["routes"][number]): Content {
  const colour = role === "critical" ? "heat-4" : "line";
  const style = { link: {}, critical: CRITICAL, part: DASHED }[role];
  const [before, tip] = points.slice(-2);
  return [
    h("path", { d: curve(points) ?? "", fill: "none", stroke: paint(colour), ...style }),
    before && tip && arrowhead(before, tip, colour),
  ];
}

/** As much of a plan as a picture can hold, and a note on the rest. */
export function pictureGraph(report: ForecastReport, options: PictureOptions): TaskGraph & { note?: string } {
  const all = listTasks(report);
  const { maxTasks = 150 } = options;
  for (let most = maxTasks; ; most = Math.floor(Math.min(most, all.length) * 0.8)) {
    const { tasks, note } = mostImportant(all, most);
    const whole = taskGraph(report, tasks, options);
    const graph = whole.edges.length > 40 ? withoutImpliedLinks(whole) : whole;
    if (graph.edges.length > Math.max(maxTasks, 100) * LINKS_A_TASK && most > 1) continue;
    const implied = graph.edges.length < whole.edges.length && "Links that other links imply are left out.";
    return { ...graph, note: [note, implied].filter(Boolean).join(" ") || undefined };
  }
}

export function dependencyFigure(report: ForecastReport, options: PictureOptions = {}): Figure {
  const graph = pictureGraph(report, options);
  const { nodes, edges } = graph;
  const cards = nodes.map(cardOf);
  const texts = edges.map(({ text }) => (text ? { width: textWidth(text, SMALL) + 4, height: 14 } : undefined));
  const has = (wanted: GraphEdge["role"]): boolean => edges.some(({ role }) => role === wanted);
  return {
    title: "What depends on what",
    note: graph.note,
    draw(least) {
      const { width, height, centres, routes } = layOut(graph, { nodes: cards, edges: texts }, least);
      const routed = edges.flatMap((edge, index) => (routes[index] ? [{ edge, route: routes[index] }] : []));
      const body = [
        routed.map(({ edge, route }) => edge.role !== "critical" && drawEdge(edge, route)),
        routed.map(({ edge, route }) => edge.role === "critical" && drawEdge(edge, route)),
        routed.map(({ edge, route }) => label(...route.textAt, edge.text, { ...SMALL, colour: "muted", halo: true })),
        nodes.map((node, index) => cards[index] && centres[index] && drawNode(node, cards[index], centres[index])),
      ];
      const key = legend(least, [
        ...CRITICALITY_LEGEND,
        has("critical") && { text: "Most frequent critical path", symbol: horizontal(-8, 8, 0, "heat-4", CRITICAL) },
        has("part") && { text: "Part of a summary", symbol: horizontal(-8, 8, 0, "line", DASHED) },
      ]);
      return stacked({ ...key, height: key.height + 12 }, { width, height, body });
    },
  };
}
