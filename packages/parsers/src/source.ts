import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { LIMITS, once, type Place, refuse } from "@ogive/models/internal";
import { decodeText } from "./decode";

/** The content of one input file. */
export interface Source {
  /** What messages call it. Its extension hints at the format. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Decoded, with `\n` for every line end. */
  text(): string;
  /** Absent unless it was read from the file system. */
  readonly path?: string;
}

function checkSize(bytes: number, file: string): void {
  if (bytes > LIMITS.fileBytes) refuse("limit", "The file is larger than the limit of 64 MiB.", { file });
}

export function sourceOf(content: Uint8Array | string, name: string): Source {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  checkSize(bytes.length, name);
  return { name, bytes, text: once(() => decodeText(content)) };
}

const CHUNK_BYTES = 1 << 16;

function readBounded(path: string): Uint8Array {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    checkSize(size, path);
    // A pipe or a device states no size, so the limit is checked while reading too.
    const chunks: Uint8Array[] = [];
    for (let total = 0; ; checkSize(total, path)) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
      const length = readSync(file, chunk);
      if (length === 0) return chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks);
      chunks.push(length < chunk.length ? Buffer.from(chunk.subarray(0, length)) : chunk);
      total += length;
    }
  } finally {
    closeSync(file);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
};

/** Reads a file. `namedAt` is the place in another file that names it, where a failure is then reported. */
export async function loadSource(path: string, namedAt?: Place): Promise<Source> {
  try {
    return { ...sourceOf(readBounded(path), path), path };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const message = `Cannot read ${namedAt ? path : "the file"}: ${CAUSES[code] ?? code}.`;
    return refuse("unreadable-file", message, namedAt ?? { file: path });
  }
}

/** In lower case and without the dot. Empty when there is none. */
export function extensionOf({ name }: Pick<Source, "name">): string {
  return /\.([a-z\d]+)$/i.exec(name)?.[1]?.toLowerCase() ?? "";
}
