import type { CivilDate, CivilMoment } from "@ogive/models";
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

/** A chart that takes the width that it needs. A checkbox, which needs no script, shows it at full size. */
export function canvasChart(figure: Figure, id: string): Content {
  const drawing = figure.draw(WIDE);
  const style = `--full:${Math.ceil(drawing.width)}px;--least:${WIDE * 0.8}px`;
  return h(
    "figure",
    {},
    caption(figure, false),
    drawing.width > WIDE * 1.15 && [
      h("input", { type: "checkbox", class: "zoom", id }),
      h("label", { for: id }, "Full size"),
    ],
    h("div", { class: "canvas", style, tabindex: "0" }, svgElement(drawing, figure.title)),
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
  return h("figure", { "data-stops": JSON.stringify(data) }, picker, caption(figure, false), bothSizes(figure));
}
