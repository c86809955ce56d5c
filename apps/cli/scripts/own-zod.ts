import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

const MARK = "mcp-copy";

/**
 * Gives the MCP server its own copy of zod. It uses all of zod and the models use a small part; in one shared copy
 * every command would load the whole.
 */
export const ownZodForMcp: Plugin = {
  name: "own-zod-for-mcp",
  setup(build) {
    build.onResolve({ filter: /^zod(\/|$)|^\./ }, async ({ path, importer, resolveDir, kind, pluginData }) => {
      const isWithinCopy = pluginData === MARK;
      const entersCopy = path.startsWith("zod") && !/[\\/]packages[\\/]models[\\/]/.test(importer);
      if (pluginData === "resolving" || !(isWithinCopy || entersCopy)) return undefined;
      const resolved = await build.resolve(path, { resolveDir, kind, pluginData: "resolving" });
      return { ...resolved, suffix: `?${MARK}` };
    });
    build.onLoad({ filter: /zod/ }, async ({ path, suffix }) => {
      if (suffix !== `?${MARK}`) return undefined;
      return { contents: await readFile(path), loader: "js", pluginData: MARK };
    });
  },
};
