import { cpSync, existsSync, rmSync } from "node:fs";
import { transform } from "esbuild";
import { defineConfig } from "tsup";
import { ownZodForMcp } from "./scripts/own-zod";
import { saveBytecode } from "./scripts/save-bytecode";
import { findLibraries, writeNotices } from "./scripts/write-notices";

const ADDONS = "../../packages/core/native";

/** Only ES modules can be split into lazy chunks, and only scripts start fast and take saved bytecode. */
async function toCommonJs(code: string): Promise<{ code: string }> {
  const url = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';
  const script = await transform(code, {
    format: "cjs",
    target: "node20",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "importMetaUrl" },
  });
  const shebang = /^#!.*\n/.exec(script.code)?.[0] ?? "";
  const body = script.code.slice(shebang.length);
  return { code: `${shebang}"use strict";${body.includes("importMetaUrl") ? url : ""}\n${body}` };
}

export default defineConfig({
  entry: { ogive: "src/launcher.ts", main: "src/main.ts" },
  format: "esm",
  outExtension: () => ({ js: ".cjs" }),
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  plugins: [{ name: "commonjs", renderChunk: toCommonJs }],
  esbuildPlugins: [findLibraries, ownZodForMcp],
  esbuildOptions(options) {
    options.conditions = ["@ogive/source", "module"];
  },
  async onSuccess() {
    // The core looks for its addon in `../native`, seen from the file that it is built into.
    rmSync("native", { recursive: true, force: true });
    if (existsSync(ADDONS)) cpSync(ADDONS, "native", { recursive: true });
    writeNotices("dist/THIRD-PARTY-NOTICES.txt");
    saveBytecode("dist/ogive.cjs");
  },
});
