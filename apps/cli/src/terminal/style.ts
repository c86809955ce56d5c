export type Paint = (text: string) => string;

export type Palette = Readonly<Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", Paint>>;

export function paletteFor(stream: NodeJS.WriteStream): Palette {
  const coloured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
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
export const style: Palette = paletteFor(process.stdout);

/** The columns that text on standard output should keep within. */
export function screenWidth(): number {
  return Math.max(40, Math.min(120, process.stdout.columns || 100));
}
