import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { packAll } from "../../src/pack";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, with the tarballs in it. */
    scratch: string;
  }
}

export default function setup(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "ogive-proofs-")));
  packAll(scratch);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
