import { defineConfig } from "vitepress";
import { sidebar } from "./sidebar";

export default defineConfig({
  title: "Ogive",
  description: "When will it be done, at what cost, and what drives that?",
  lang: "en-GB",
  srcExclude: ["README.md"],
  themeConfig: {
    nav: [
      { text: "Guides", link: "/guide/first-forecast", activeMatch: "/guide/" },
      { text: "Reference", link: "/reference/simulate", activeMatch: "/reference/" },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: "local" },
  },
});
