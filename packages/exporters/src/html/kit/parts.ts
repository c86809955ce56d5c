import { chance } from "../../charts/kit/format";
import { type Content, h } from "../../charts/kit/markup";
import { shorten } from "../../charts/kit/text";
import { type Thresholds, zoneOf } from "../../charts/kit/theme";

/** For reports that have no project to set them. */
export const USUAL_THRESHOLDS: Thresholds = { red: 0.5, green: 0.9 };

/** A name or a note, kept apart from its neighbours in case it runs from right to left. */
export function userText(text: string, length = 200): Content {
  return h("bdi", {}, shorten(text, length));
}

export function strong(...content: Content[]): Content {
  return h("strong", {}, content);
}

/** A second line in a cell or a tile. */
export function small(...content: Content[]): Content {
  return h("small", {}, content);
}

export function paragraph(...content: Content[]): Content {
  return h("p", {}, content);
}

/** The sentences under the answer. */
export function lede(...sentences: Content[]): Content {
  const present = sentences.filter(Boolean);
  return (
    present.length > 0 &&
    h(
      "p",
      { class: "lede" },
      present.map((sentence) => [h("span", {}, sentence), " "]),
    )
  );
}

export function description(text: string | undefined): Content {
  return text && h("p", { class: "description", dir: "auto" }, shorten(text.trim(), 1500));
}

export function note(text: string | undefined): Content {
  return text && h("p", { class: "note" }, text);
}

export function list(sentences: readonly string[]): Content {
  return h(
    "ul",
    {},
    sentences.map((sentence) => h("li", {}, shorten(sentence, 1000))),
  );
}

/** A chance in the colour of its zone. */
export function colouredChance(probability: number, thresholds: Thresholds): Content {
  return h("strong", { class: zoneOf(probability, thresholds) }, chance(probability));
}

export interface Tile {
  readonly title: string;
  readonly value: Content;
  readonly detail?: Content;
}

/** A few figures to take in at a glance. */
export function tiles(...entries: (Tile | false | undefined)[]): Content {
  const tile = ({ title, value, detail }: Tile): Content =>
    h("div", {}, h("dt", {}, title), h("dd", {}, value, detail && small(detail)));
  return h(
    "dl",
    { class: "tiles" },
    entries.map((entry) => entry && tile(entry)),
  );
}

/** Names with their values. One without a value is left out. */
export function facts(entries: readonly (readonly [string, Content])[]): Content {
  return h(
    "dl",
    { class: "facts" },
    entries.map(([name, value]) => value && [h("dt", {}, name), h("dd", {}, value)]),
  );
}

/** Side by side where there is room. */
export function columns(...parts: Content[]): Content {
  return h("div", { class: "columns" }, parts);
}
