#!/usr/bin/env node
// Loads the bundle's chunks with the bytecode that the build saved for them, which is much of a short run's time.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** Bytecode holds for one Node on one platform. Anywhere else there is no such file, and the source is compiled. */
const BYTECODE_SUFFIX = `.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.bin`;

const chunks = new Map<string, { script: Script; module: { exports: unknown } }>();

function bytecodeOf(file: string): Buffer | undefined {
  try {
    return readFileSync(file + BYTECODE_SUFFIX);
  } catch {
    return undefined;
  }
}

/** Imported all over the bundle, slow to load, and unused by most runs. */
const DEFERRED = new Set(["node:child_process", "node:fs/promises"]);

function load(name: string): unknown {
  // Requiring it would run all of its getters, which open the standard streams.
  if (name === "node:process") return process;
  if (DEFERRED.has(name)) return new Proxy({}, { get: (_, key) => require(name)[key] });
  if (name.startsWith("node:")) return require(name);
  if (!name.startsWith("./")) {
    // Node stops following symlinks if the last thing to be `stat`ed was a pipe, such as our output. pnpm's are links.
    statSync(__dirname);
    return require(name);
  }
  // Chunks ask for each other some hundred times, and `join` is slow before it is compiled.
  const file = `${__dirname}/${name.slice(2)}`;
  const loaded = chunks.get(file);
  if (loaded) return loaded.module.exports;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(source, { filename: name, cachedData: bytecodeOf(file) });
  const module = { exports: {} };
  chunks.set(file, { script, module });
  script.runInThisContext()(module.exports, load, module, file, __dirname);
  return module.exports;
}

// Saved at the end of a run, the bytecode covers every function that the run called.
if (process.env.OGIVE_SAVE_BYTECODE) {
  process.on("exit", () => {
    for (const [file, { script }] of chunks) writeFileSync(file + BYTECODE_SUFFIX, script.createCachedData());
  });
}

load("./main.cjs");
