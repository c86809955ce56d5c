import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

export default defineConfig({
  test: {
    include: ["proofs/*.proof.ts"],
    globalSetup: "proofs/support/tarballs.ts",
    reporters: "verbose",
    // The install from git compiles on one core for minutes, while the other proofs take the second.
    maxWorkers: 2,
    testTimeout: 10 * MINUTES,
    hookTimeout: 30 * MINUTES,
  },
});
