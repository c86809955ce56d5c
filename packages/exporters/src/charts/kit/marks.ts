import { labelRows, type Plot, type Scale } from "./axes";
import { DASHED, label, vertical } from "./drawing";
import type { Content } from "./markup";
import { textWidth, truncate } from "./text";
import type { Colour } from "./theme";

/** A labelled vertical line, such as a percentile, a target or the status date. */
export interface Mark {
  readonly value: number;
  readonly text: string;
  readonly colour: Colour;
  readonly solid?: boolean;
}

const FONT = { size: 11, bold: true, anchor: "middle" } as const;
const ROW = 17;

export interface PlacedMarks {
  /** Of the labels, which stand at the top of the chart. */
  readonly height: number;
  /** Draws the labels, and the lines through the plot. */
  draw(plot: Plot): Content;
}

/** Labels that would touch go on rows of their own. A line stops short of a label that is in its way. */
export function placeMarks(marks: readonly Mark[], x: Scale, width: number): PlacedMarks {
  const place = labelRows(width);
  const placed = marks.map((mark) => {
    const text = truncate(mark.text, width, FONT);
    return { ...mark, text, at: x(mark.value), ...place(x(mark.value), text, FONT) };
  });
  const rows = Math.max(0, ...placed.map(({ row }) => row + 1));
  const middleOf = (row: number): number => (rows - row - 0.5) * ROW;
  const isBlocked = (at: number, row: number): boolean =>
    placed.some((other) => other.row === row && Math.abs(other.x - at) < textWidth(other.text, FONT) / 2);
  return {
    height: rows * ROW,
    draw: (plot) =>
      placed.map(({ at, x: centre, row, text, colour, solid }) => {
        const style = solid ? { "stroke-width": 1.5 } : DASHED;
        const clearRows = Array.from({ length: row }, (_, below) => below).filter((below) => !isBlocked(at, below));
        return [
          clearRows.map((below) => vertical(at, middleOf(below) - ROW / 2, middleOf(below) + ROW / 2, colour, style)),
          vertical(at, plot.top, plot.bottom, colour, style),
          label(centre, middleOf(row), text, { ...FONT, colour }),
        ];
      }),
  };
}
