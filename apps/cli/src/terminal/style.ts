import { type StreamName, terminalOn } from "./streams";

export type Paint = (text: string) => string;

export type Palette = Readonly<Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", Paint>>;

export function paletteFor(name: StreamName): Palette {
  const coloured = terminalOn(name) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const paint = (on: number, off: number): Paint => (coloured ? (text) => `\x1b[${on}m${text}\x1b[${off}m` : String);
  return {
    bold: paint(1, 22),
    dim: paint(2, 22),
    red: paint(31, 39),
    green: paint(32, 39),
    yellow: paint(33, 39),
    cyan: paint(36, 39),
  };
}

/** Colours for standard output. They do nothing off a terminal or under `NO_COLOR`. */
export const style: Palette = paletteFor("stdout");

const columns = terminalOn("stdout")?.columns;

/** The columns that text on standard output should keep within. */
export function screenWidth(): number {
  return Math.max(40, Math.min(120, columns || 100));
}
