import { scaleLinear } from "d3-scale";
import { AXIS_FONT, type Extent, type Scale, type Ticker, ticksFor, topAxis } from "../kit/axes";
import { box, type Drawing, type Figure, isNarrow, label, stacked, vertical, withTip } from "../kit/drawing";
import { type Mark, placeMarks } from "../kit/marks";
import type { Content } from "../kit/markup";
import { textWidth, truncate, widest } from "../kit/text";
import type { Colour } from "../kit/theme";

export interface Row {
  readonly name: string;
  /** How deep it lies in an outline. */
  readonly depth?: number;
  readonly bold?: boolean;
  /** A figure at the row's right end. */
  readonly value?: string;
  readonly tip?: string;
  /** Draws the row's shapes about the height `y`. */
  draw(x: Scale, y: number): Content;
}

export interface RowsShape {
  readonly rows: readonly Row[];
  readonly extent: Extent;
  /** Without it there is no axis. */
  readonly ticker?: Ticker;
  readonly marks?: readonly Mark[];
  readonly valueTitle?: string;
  readonly rowHeight?: number;
}

const NAME_LINE = 15;

function indentOf({ depth = 0 }: Row): number {
  return 4 + Math.min(depth, 4) * 10;
}

/**
 * Named rows along one scale. On a phone, and beside bars whose names are long, each name stands above its row.
 * `shown` is a run of the rows, laid out like all of them, so that a long chart can be cut into pages.
 */
function drawRows(shape: RowsShape, width: number, shown = shape.rows): Drawing {
  const { rows, extent, ticker, valueTitle = "", rowHeight = 24 } = shape;

  const valueWidth = Math.max(widest(rows.map(({ value }) => value ?? "")), textWidth(valueTitle, AXIS_FONT)) + 12;
  const longestName = rows.reduce((most, row) => Math.max(most, indentOf(row) + textWidth(row.name, row)), 0);
  const isStacked = isNarrow(width) || (!ticker && longestName > width * 0.55);
  const left = isStacked ? 4 : Math.min(longestName + 1, width * (ticker ? 0.32 : 0.42)) + 10;
  const right = width - (isStacked && !ticker ? 4 : valueWidth);
  const x = scaleLinear(extent, [left, right]);

  const marks = placeMarks(shape.marks ?? [], x, width);
  const ticks = ticker ? ticksFor(ticker, extent, { left, right, top: 0, bottom: 0 }) : [];
  const top = marks.height + (ticks.some(({ group }) => group) ? 33 : ticker || valueTitle ? 20 : 0);
  const step = rowHeight + (isStacked ? NAME_LINE - 2 : 0);
  const plot = { left, right, top, bottom: top + shown.length * step };
  const nameRoom = isStacked ? width - valueWidth : left - 10;

  const body = [
    ticker && shown.map((_, index) => index % 2 === 0 && box(0, top + index * step, width, step, "panel")),
    topAxis(ticks, x, plot, right + 4),
    label(width - 4, top - 10, valueTitle, { ...AXIS_FONT, anchor: "end" }),
    marks.draw(plot),
    shown.map((row, index) => {
      const middle = top + (index + 1) * step - rowHeight / 2;
      const textY = isStacked ? top + index * step + 9 : middle;
      const name = truncate(row.name, nameRoom - indentOf(row), row);
      const backing = ticker && index % 2 === 0 ? "panel" : "paper";
      return withTip(
        row.tip ?? row.name,
        isStacked && box(0, textY - 8, indentOf(row) + textWidth(name, row), NAME_LINE, backing),
        label(indentOf(row), textY, name, { bold: row.bold }),
        label(width - 4, textY, row.value ?? "", { anchor: "end", colour: "muted" }),
        row.draw(x, middle),
      );
    }),
  ];
  return { width, height: plot.bottom + 2, body };
}

/** Two such parts fit a sheet of paper. */
const ROWS_A_PAGE = 26;

/** Long rows with their legend, whole and in pages of about equal length. */
export function pagedRows(shape: RowsShape, key: (width: number) => Drawing): Pick<Figure, "draw" | "pages"> {
  const { rows } = shape;
  const total = Math.ceil(rows.length / ROWS_A_PAGE);
  const size = Math.ceil(rows.length / total);
  return {
    draw: (width) => stacked(drawRows(shape, width), key(width)),
    pages: (width) =>
      Array.from({ length: total }, (_, page) => {
        const drawing = drawRows(shape, width, rows.slice(page * size, (page + 1) * size));
        return page === total - 1 ? stacked(drawing, key(width)) : drawing;
      }),
  };
}

/** A bar between two values. It stays visible however short it is. */
export function span(x: Scale, from: number, to: number, y: number, height: number, fill: Colour): Content {
  const length = Math.max(Math.abs(x(to) - x(from)), 2);
  return box(Math.min(x(from), x(to)), y - height / 2, length, height, fill, { rx: Math.min(2, length / 2) });
}

export interface Bar {
  readonly name: string;
  readonly amount: number;
  readonly value: string;
  readonly fill?: Colour;
}

/** Bars from zero, to either side. With `full`, each lies in a track of that length. */
export function drawBars(bars: readonly Bar[], width: number, valueTitle: string, full?: number): Drawing {
  const amounts = bars.map(({ amount }) => amount);
  const extent: Extent = [Math.min(0, ...amounts), Math.max(full ?? 1e-9, ...amounts)];
  const rows = bars.map(
    ({ name, amount, value, fill = "accent" }): Row => ({
      name,
      value,
      tip: `${name}: ${value}`,
      draw: (x, y) => [
        full !== undefined && span(x, 0, full, y, 12, "panel"),
        amount !== 0 && span(x, 0, amount, y, 12, fill),
        extent[0] < 0 && vertical(x(0), y - 9, y + 9, "line"),
      ],
    }),
  );
  return drawRows({ rows, extent, valueTitle }, width);
}
