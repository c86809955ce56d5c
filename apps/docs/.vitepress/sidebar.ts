import { readdirSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";

const ROOT = new URL("../", import.meta.url);

/** Each folder's pages, with those that a newcomer needs first named here. The rest follow by title. */
const FOLDERS = [
  { folder: "guide", text: "Guides", first: ["first-forecast", "estimates-and-risks", "teams", "cost"] },
  {
    folder: "reference",
    text: "Reference",
    first: ["project-file", "config", "commands", "simulate", "forecast-report"],
  },
  { folder: "method", text: "Method", first: [] },
  { folder: "moving", text: "Moving from another tool", first: [] },
  { folder: ".", text: "More", first: [] },
];

function pagesIn(folder: string, first: readonly string[]): DefaultTheme.SidebarItem[] {
  const rank = (name: string): number => (first.includes(name) ? first.indexOf(name) : first.length);
  return readdirSync(new URL(folder, ROOT))
    .filter((file) => file.endsWith(".md") && !["index.md", "README.md"].includes(file))
    .map((file) => {
      const name = file.slice(0, -".md".length);
      const title = /^# (.+)$/m.exec(readFileSync(new URL(`${folder}/${file}`, ROOT), "utf8"))?.[1] ?? name;
      return { name, text: title.replaceAll("`", "") };
    })
    .sort((a, b) => rank(a.name) - rank(b.name) || a.text.localeCompare(b.text, "en"))
    .map(({ name, text }) => ({ text, link: folder === "." ? `/${name}` : `/${folder}/${name}` }));
}

export const sidebar: DefaultTheme.SidebarItem[] = FOLDERS.map(({ folder, text, first }) => ({
  text,
  collapsed: false,
  items: pagesIn(folder, first),
})).filter(({ items }) => items.length > 0);
