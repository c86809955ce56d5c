import { refuse } from "@ogive/models/internal";

export interface PngOptions {
  /** Pixels for each unit of the chart: 2 when absent, and fewer for a chart too large for that. */
  readonly scale?: number;
}

/** A picture takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 64_000_000;

async function loadRenderer(): Promise<typeof import("@resvg/resvg-js")> {
  try {
    return await import("@resvg/resvg-js");
  } catch {
    const message = `PNG needs the package @resvg/resvg-js, which did not load on ${process.platform} ${process.arch}.`;
    return refuse("not-supported", message, { hint: "Write an SVG instead." });
  }
}

/** Draws one of Ogive's charts with the fonts of this machine. */
export async function toPng(svg: string, { scale = 2 }: PngOptions = {}): Promise<Uint8Array> {
  const { Resvg } = await loadRenderer();
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: "off" });
  const value = Math.min(scale, Math.sqrt(MOST_PIXELS / (width * height)));
  return new Resvg(svg, { fitTo: { mode: "zoom", value }, logLevel: "off" }).render().asPng();
}
