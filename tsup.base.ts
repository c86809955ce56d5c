import type { Options } from "tsup";

/** How every library is built. */
export function library(entry: string[] = ["src/index.ts"], options: Options = {}): Options {
  // Checking types is the job of `typecheck`, and would be most of a build's time.
  const dts = { compilerOptions: { noCheck: true } };
  return { entry, format: "esm", target: "es2023", dts, clean: true, removeNodeProtocol: false, ...options };
}
