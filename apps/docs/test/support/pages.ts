import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const DOCS = fileURLToPath(new URL("../../", import.meta.url));

export interface Block {
  language: string;
  /** The words after the language. */
  marks: string[];
  code: string;
  /** As in `guide/ci.md:12`. */
  place: string;
  /** Counts the headings above it. */
  section: number;
}

const FENCE_OR_HEADING = /^```(\w*)(.*)\n([\s\S]*?)^```$|^#+ /gm;

function blocksOf(path: string, text: string): Block[] {
  let section = 0;
  return [...text.matchAll(FENCE_OR_HEADING)].flatMap(({ 1: language, 2: marks, 3: code, index }) => {
    if (code === undefined) section++;
    const place = `${path}:${text.slice(0, index).split("\n").length}`;
    return code === undefined ? [] : [{ language, marks: marks.split(" ").filter(Boolean), code, place, section }];
  });
}

export const PAGES = ["", "guide/", "reference/", "api/", "method/", "moving/"]
  .flatMap((folder) => readdirSync(join(DOCS, folder)).map((file) => folder + file))
  .filter((path) => path.endsWith(".md") && !["README.md", "CHANGELOG.md"].includes(path))
  .map((path) => {
    const text = readFileSync(join(DOCS, path), "utf8");
    return { path, text, blocks: blocksOf(path, text) };
  });

/** The value of a mark such as `exit=2`. */
export function markOf({ marks }: Block, name: string) {
  return marks.find((mark) => mark.startsWith(`${name}=`))?.slice(name.length + 1);
}
