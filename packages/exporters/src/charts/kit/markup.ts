/** HTML or SVG that is ready to print. Only `h` and `trusted` make it, so a plain string is always escaped. */
export interface Markup {
  readonly source: string;
}

/** What an element can hold. Absent parts are left out, so that `condition && part` works. */
export type Content = Markup | string | false | undefined | readonly Content[];

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const VOID_ELEMENTS = new Set(["meta", "link", "input", "br"]);

// XML forbids control codes and lone surrogates, and a direction override would reverse the figures beside a name.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "");
}

function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function sourceOf(content: Content): string {
  if (!content) return "";
  if (typeof content === "string") return escaped(content);
  return "source" in content ? content.source : content.map(sourceOf).join("");
}

/** For the page's own style and script, never for a user's text. */
export function trusted(source: string): Markup {
  return { source };
}

/** A tenth of a pixel is finer than any screen shows, and keeps files small. */
export function pixels(value: number): number {
  return Math.round(value * 10) / 10;
}

/** An element. A number in an attribute is a length in pixels: give any other number as text. */
export function h(tag: string, attributes: Attributes = {}, ...children: Content[]): Markup {
  let opening = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    opening += ` ${name}="${value === true ? "" : typeof value === "number" ? pixels(value) : escaped(value)}"`;
  }
  return trusted(VOID_ELEMENTS.has(tag) ? `<${opening}>` : `<${opening}>${sourceOf(children)}</${tag}>`);
}
