import { version as ownVersion } from "../../../package.json";
import { number } from "../../charts/kit/format";
import { type Content, h, sourceOf, trusted } from "../../charts/kit/markup";
import { oneLine, shorten } from "../../charts/kit/text";
import { facts, list, userText } from "./parts";
import { SCRIPT } from "./script";
import { STYLE } from "./style";

export interface Section {
  /** The anchor that links to it. */
  readonly id: string;
  readonly title: string;
  /** How to read it, in one line. */
  readonly guide: string;
  readonly body: Content;
}

export interface Page {
  /** The kind of report, above its name. */
  readonly kind: string;
  readonly name: string;
  /** The one sentence that the reader came for. */
  readonly answer: Content;
  /** What else belongs on the first screen. */
  readonly opening: Content;
  readonly warnings?: readonly string[];
  /** Those without data are undefined. */
  readonly sections: readonly (Section | undefined)[];
  /** What the run was: its seed and size. */
  readonly run: readonly (readonly [string, Content])[];
  readonly assumptions: readonly string[];
  /** Of the Ogive that made the report, if the report says. */
  readonly version?: string;
}

// The browser itself then refuses any request, whatever a plan's text holds.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";
const MOST_WARNINGS = 5;

function warningBox(warnings: readonly string[]): Content {
  const rest = warnings.length - MOST_WARNINGS;
  const shown = [
    ...warnings.slice(0, MOST_WARNINGS),
    ...(rest > 0 ? [`The JSON report lists ${number(rest)} more.`] : []),
  ];
  return warnings.length > 0 && h("aside", {}, h("h3", {}, "Before you rely on this"), list(shown));
}

function closing({ run, assumptions, version = ownVersion }: Page): Section {
  return {
    id: "about",
    title: "About this report",
    guide: "What it takes for granted, and what is needed to get the same numbers again.",
    body: [assumptions.length > 0 && list(assumptions), facts([...run, ["Version", `Ogive ${version}`]])],
  };
}

function sectionOf({ id, title, guide, body }: Section): Content {
  return h("section", { id }, h("h2", {}, title), h("p", { class: "guide" }, guide), body);
}

export function renderPage(page: Page): string {
  const sections = [...page.sections.filter((section) => section !== undefined), closing(page)];
  const head = [
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    h("title", {}, `${shorten(oneLine(page.name), 120)} · ${page.kind}`),
    // Without an icon of its own, a browser asks the server for one.
    h("link", { rel: "icon", href: "data:," }),
    h("style", {}, trusted(STYLE)),
  ];
  const header = [
    h("p", { class: "kind" }, page.kind),
    h("h1", {}, userText(page.name)),
    h("p", { class: "answer" }, page.answer),
    page.opening,
    warningBox(page.warnings ?? []),
    sections.length > 3 &&
      h(
        "nav",
        { "aria-label": "Sections" },
        sections.map(({ id, title }) => h("a", { href: `#${id}` }, title)),
      ),
  ];
  const body = [h("header", {}, header), h("main", {}, sections.map(sectionOf)), h("script", {}, trusted(SCRIPT))];
  return `<!doctype html>\n${sourceOf(h("html", { lang: "en" }, h("head", {}, head), h("body", {}, body)))}\n`;
}
