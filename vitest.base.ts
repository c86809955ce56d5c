import { defineConfig } from "vitest/config";

// Sibling packages resolve to their source, so a package's tests need no build of the others.
const conditions = ["@ogive/source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
