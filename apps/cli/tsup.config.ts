import { cpSync, existsSync } from "node:fs";
import { defineConfig } from "tsup";

const ADDONS = "../../packages/core/native";

export default defineConfig({
  entry: { ogive: "src/main.ts" },
  format: "cjs",
  target: "node20",
  splitting: true,
  shims: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  esbuildOptions(options) {
    options.conditions = ["@ogive/source", "module"];
  },
  // The core looks for its addon in `../native`, seen from the file that it is built into.
  async onSuccess() {
    if (existsSync(ADDONS)) cpSync(ADDONS, "native", { recursive: true });
  },
});
