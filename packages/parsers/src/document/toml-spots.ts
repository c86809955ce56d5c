import { parse } from "smol-toml";
import type { Spot } from "./spots";

const BLANK = /(?:\s+|#.*)?/y;
const BARE_KEY = /[^\s.=\]]+/y;
const BARE_VALUE = /\d{4}-\d\d-\d\d \d\d:[^\s,\]}#]*|[^\s,\]}#]+/y;

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

/** The number, date or word that starts at an offset. */
export function bareValueAt(text: string, offset: number): string {
  return matchAt(BARE_VALUE, text, offset);
}

function endOfString(text: string, start: number): number {
  const quote = text.charAt(start);
  const mark = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let at = start + mark.length;
  while (at < text.length && !text.startsWith(mark, at)) at += quote === '"' && text[at] === "\\" ? 2 : 1;
  at += mark.length;
  // A multi-line string may end in quotes of its own.
  while (mark.length === 3 && text[at] === quote) at++;
  return at;
}

type Table = Spot & { readonly children: Map<string | number, Spot> };
type Key = readonly [name: string, offset: number];

function tableUnder(parent: Table, [name, offset]: Key): Table {
  if (!parent.children.get(name)?.children)
    parent.children.set(name, { key: offset, value: offset, children: new Map() });
  return parent.children.get(name) as Table;
}

/** Follows a dotted key. An array of tables stands for its latest entry. */
function descend(table: Table, keys: readonly Key[]): Table {
  return keys.reduce((parent, key) => {
    const child = tableUnder(parent, key);
    return (child.children.get(child.children.size - 1) as Table | undefined) ?? child;
  }, table);
}

/** Where everything stands in a TOML text that has been read without fault, which its parser does not tell. */
export function tomlSpots(text: string): Spot {
  let at = 0;

  function peek(): string | undefined {
    for (let blank = " "; blank; at += blank.length) blank = matchAt(BLANK, text, at);
    return text[at];
  }

  function dottedKey(): Key[] {
    const keys: Key[] = [];
    do {
      const isQuoted = /["']/.test(peek() ?? "");
      const written = isQuoted ? text.slice(at, endOfString(text, at)) : matchAt(BARE_KEY, text, at);
      keys.push([isQuoted ? String(parse(`key = ${written}`).key) : written, at]);
      at += written.length;
    } while (peek() !== undefined && text[at++] === ".");
    return keys;
  }

  function value(key?: number): Spot {
    const first = peek();
    const start = at;
    if (first !== "[" && first !== "{") {
      at = first === '"' || first === "'" ? endOfString(text, at) : at + Math.max(1, bareValueAt(text, at).length);
      return { key, value: start };
    }
    const table: Table = { key, value: at++, children: new Map() };
    for (let next = peek(); next !== undefined && next !== "]" && next !== "}"; next = peek()) {
      if (next === ",") at++;
      else if (first === "{") pair(table);
      else table.children.set(table.children.size, value());
    }
    at++;
    return table;
  }

  function pair(table: Table): void {
    const keys = dottedKey();
    const [name, offset] = keys.pop() as Key;
    descend(table, keys).children.set(name, value(offset));
  }

  function header(root: Table): Table {
    const start = at;
    const isList = text.startsWith("[[", at);
    at += isList ? 2 : 1;
    const keys = dottedKey();
    const named = tableUnder(descend(root, keys.slice(0, -1)), keys.at(-1) as Key);
    if (!isList) return named;
    at++;
    const entry: Table = { value: start, children: new Map() };
    named.children.set(named.children.size, entry);
    return entry;
  }

  const root: Table = { value: 0, children: new Map() };
  for (let table = root; peek() !== undefined; ) {
    if (text[at] === "[") table = header(root);
    else pair(table);
  }
  return root;
}
