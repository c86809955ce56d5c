import type { Options } from "tsup";

/** How every library is built. */
export function library(entry: string[] = ["src/index.ts"], options: Options = {}): Options {
  return { entry, format: "esm", target: "es2023", dts: true, clean: true, removeNodeProtocol: false, ...options };
}
