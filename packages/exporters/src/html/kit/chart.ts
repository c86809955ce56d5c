import type { CivilDate, CivilMoment } from "@ogive/models";
import type { GraphFigure } from "../../charts/graph/dependencies";
import { type Figure, svgElement } from "../../charts/kit/drawing";
import { chance } from "../../charts/kit/format";
import { type Content, h } from "../../charts/kit/markup";
import { type Thresholds, zoneOf } from "../../charts/kit/theme";

const WIDE = 896;
const NARROW = 350;

function caption({ title, note }: Figure, titled: boolean): Content {
  return (
    (titled || note) && h("figcaption", {}, titled && h("b", {}, title), note && h("span", { class: "note" }, note))
  );
}

/** Drawn twice, since a wide chart shrunk to a phone is unreadable. The style sheet shows one. */
function bothSizes(figure: Figure): Content {
  const drawn = (width: number): Content =>
    (figure.pages?.(width) ?? [figure.draw(width)]).map((drawing) => svgElement(drawing, figure.title));
  return [h("div", { class: "wide" }, drawn(WIDE)), h("div", { class: "narrow" }, drawn(NARROW))];
}

export function chart(figure: Figure | undefined, { titled = true } = {}): Content {
  return figure && h("figure", {}, caption(figure, titled), bothSizes(figure));
}

/** A graph may shrink to this share of its size before it scrolls instead. */
const LEAST_SCALE = 0.72;

function canvas(figure: GraphFigure, width: number, drawing = figure.graph(width)): Content {
  const style = `--full:${Math.ceil(drawing.width)}px;--least:${Math.ceil(drawing.width * LEAST_SCALE)}px`;
  return h("div", { class: "canvas", style, tabindex: "0" }, svgElement(drawing, figure.title));
}

/** Nothing if it is too wide to be read on a page. */
export function readableGraph(figure: GraphFigure, { evenIfWide = false } = {}): Content {
  const wide = figure.graph(WIDE);
  if (wide.width * LEAST_SCALE > WIDE && !evenIfWide) return undefined;
  const key = (width: number): Content => svgElement(figure.key(width), "Legend");
  return h(
    "figure",
    {},
    caption(figure, false),
    h("div", { class: "wide" }, key(WIDE), canvas(figure, WIDE, wide)),
    h("div", { class: "narrow" }, key(NARROW), canvas(figure, NARROW)),
  );
}

/** Folded away, and shrunk to the page until a checkbox, which needs no script, shows it at full size. */
export function overviewGraph(figure: GraphFigure, summary: string): Content {
  const zoom = [h("input", { type: "checkbox", class: "zoom", id: "zoom" }), h("label", { for: "zoom" }, "Full size")];
  return h(
    "details",
    {},
    h("summary", {}, summary),
    h("figure", {}, caption(figure, false), zoom, canvas(figure, WIDE)),
  );
}

/** A point of an S-curve at which the pointer can rest. The days must run from a chance of 0 to one of 1. */
export interface Stop {
  readonly date: CivilMoment;
  /** Its place on the chart's axis. */
  readonly value: number;
  readonly probability: number;
}

/** An S-curve under a date field. Picking a date, or pointing at the chart, gives that date's chance. */
export function pickableChart(
  figure: Figure,
  stops: readonly Stop[],
  initial: CivilDate,
  thresholds: Thresholds,
  remark?: string,
): Content {
  const data = stops.map(({ date, value, probability }) => {
    return [
      date,
      Number(value.toFixed(4)),
      Number(probability.toFixed(4)),
      chance(probability),
      zoneOf(probability, thresholds),
    ];
  });
  const picker = h(
    "p",
    { class: "picker", hidden: true },
    h("label", { for: "date" }, "Chance of being done by"),
    h("input", { type: "date", id: "date", value: initial }),
    h("output", { for: "date" }),
  );
  return h(
    "figure",
    { "data-stops": JSON.stringify(data) },
    picker,
    bothSizes(figure),
    h("figcaption", { class: "note" }, [remark, figure.note].filter(Boolean).join(" ")),
  );
}
