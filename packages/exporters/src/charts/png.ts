import { refuse } from "@ogive/models/internal";
import { FONT_FAMILY } from "./kit/theme";

export interface PngOptions {
  /** Pixels for each unit of the chart: 2 when absent, and fewer for a chart too large for that. */
  readonly scale?: number;
}

/** A picture takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 64_000_000;

// Left to itself, the renderer takes any face that has a letter, be it bold or serif.
const FACES: readonly (readonly [RegExp, string])[] = [
  [/\p{sc=Hangul}/u, "'Noto Sans CJK KR', 'Apple SD Gothic Neo', 'Malgun Gothic'"],
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, "'Noto Sans CJK JP', 'Hiragino Sans', 'Yu Gothic'"],
  [/\p{sc=Han}/u, "'Noto Sans CJK SC', 'PingFang SC', 'Microsoft YaHei'"],
  [/[\p{sc=Arabic}\p{sc=Hebrew}]/u, "Arial, 'DejaVu Sans'"],
  ...["Thai", "Devanagari", "Bengali", "Tamil", "Telugu", "Kannada", "Malayalam", "Gujarati", "Gurmukhi"].map(
    (script) =>
      [new RegExp(`\\p{sc=${script}}`, "u"), `'Noto Sans ${script}', '${script} Sangam MN', 'Nirmala UI'`] as const,
  ),
];

/** The renderer draws no colour fonts, and few fonts know the newer of Unicode's two ways to mark a direction. */
function drawable(text: string): string {
  return text
    .replace(/\p{Emoji_Presentation}|\u200d(?=\p{Extended_Pictographic})|\ufe0f/gu, "")
    .replace(/^\u2068(.*)\u2069$/, (_, name: string) =>
      /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(name) ? `\u202b${name}\u202c` : name,
    );
}

function withFacesByScript(svg: string): string {
  return svg.replace(/<text( [^>]*>)([^<]*)/g, (_, attributes: string, text: string) => {
    const [, faces] = FACES.find(([script]) => script.test(text)) ?? [];
    return `<text${faces ? ` font-family="${faces}, ${FONT_FAMILY}"` : ""}${attributes}${drawable(text)}`;
  });
}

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
  return new Resvg(withFacesByScript(svg), { fitTo: { mode: "zoom", value }, logLevel: "off" }).render().asPng();
}
