import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitepress";
import { apiPages } from "./api-pages";
import { sidebar } from "./sidebar";

const BUILTINS = fileURLToPath(new URL("playground/node-builtins.ts", import.meta.url));

const nodeInBrowser: Plugin = {
  name: "node-in-browser",
  enforce: "pre",
  resolveId: (id, _, { ssr }) => (id.startsWith("node:") && !ssr ? BUILTINS : undefined),
};

export default defineConfig({
  title: "Ogive",
  description: "When will it be done, at what cost, and what drives that?",
  lang: "en-GB",
  srcExclude: ["README.md", "CHANGELOG.md"],
  head: [["link", { rel: "icon", href: "/ogive.svg" }]],
  markdown: { config: apiPages },
  themeConfig: {
    logo: "/ogive.svg",
    nav: [
      { text: "Guides", link: "/guide/first-forecast", activeMatch: "/guide/" },
      { text: "Reference", link: "/reference/commands", activeMatch: "/(reference|api)/" },
      { text: "Method", link: "/method/forecast", activeMatch: "/method/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: "local" },
  },
  vite: {
    resolve: { conditions: ["@ogive/source"] },
    plugins: [nodeInBrowser],
    worker: { format: "es", plugins: () => [nodeInBrowser] },
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
});
