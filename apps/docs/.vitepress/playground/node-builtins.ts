// What `@ogive/parsers` takes from Node, for a browser. The plan arrives as text, so there is no file to find.
import { Buffer } from "buffer/";

export { basename, dirname, isAbsolute, join, parse, posix } from "pathe";

Object.assign(globalThis, { Buffer });

function noFiles(): never {
  throw new Error("The playground has no files.");
}

export {
  noFiles as closeSync,
  noFiles as existsSync,
  noFiles as fstatSync,
  noFiles as homedir,
  noFiles as openSync,
  noFiles as readdir,
  noFiles as readSync,
  noFiles as stat,
};

export function isUtf8(bytes: Uint8Array): boolean {
  return Buffer.from(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)).equals(Buffer.from(bytes));
}
