/** A collection of more entries than this gets a line for each, not an indented block. */
const MANY = 500;
/** Below this depth a value is small enough to be written in one piece. */
const SPLIT_DEPTH = 3;
const CHUNK_LENGTH = 1 << 16;

function* piecesOf(value: unknown, depth: number): Generator<string> {
  const indent = `\n${"  ".repeat(depth)}`;
  const isList = Array.isArray(value);
  const keys = typeof value === "object" && value !== null && !isList && depth < SPLIT_DEPTH ? Object.keys(value) : [];
  if (keys.length === 0) {
    yield isList && value.length > MANY
      ? JSON.stringify(value)
      : JSON.stringify(value, null, 2).replaceAll("\n", indent);
    return;
  }
  let opening = "{";
  for (const key of keys) {
    const inner = (value as Record<string, unknown>)[key];
    if (inner === undefined) continue;
    yield `${opening}${indent}  ${JSON.stringify(key)}: `;
    if (keys.length > MANY) yield JSON.stringify(inner);
    else yield* piecesOf(inner, depth + 1);
    opening = ",";
  }
  yield opening === "{" ? "{}" : `${indent}}`;
}

/** The text of `toJson` in pieces, for a report too large to be one string. */
export function* toJsonChunks(report: object): Generator<string> {
  let chunk = "";
  for (const piece of piecesOf(report, 0)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}\n`;
}

/** Any report as JSON text. */
export function toJson(report: object): string {
  return [...toJsonChunks(report)].join("");
}
