import { cpSync, existsSync, rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { ownZodForMcp } from "./scripts/own-zod";
import { saveBytecode } from "./scripts/save-bytecode";
import { toCommonJs } from "./scripts/to-commonjs";
import { findLibraries, writeNotices } from "./scripts/write-notices";

const ADDONS = "../../packages/core/native";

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
