import { decodeIn, fromWindows1252, guessCodePage, type WordCounter } from "./code-page";

export interface Decoded {
  readonly text: string;
  /** What the text was taken for, where that is a guess which may have garbled it. */
  readonly guess?: string;
}

const SAMPLE_BYTES = 4096;

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, the digits, spaces and line ends of any script give it away: their other byte is zero.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let [even, odd] = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) < Math.max(sample.length / 20, 4 * Math.min(even, odd), 1)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function declaredDecoder(latin: string): InstanceType<typeof TextDecoder> | undefined {
  const label = /^\s*<\?xml[^>]{0,200}encoding\s*=\s*["']([\w-]+)/.exec(latin)?.[1];
  if (label === undefined || /^(?:utf|windows-1252|iso-8859-1$)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

// Western letters and punctuation in UTF-8. No word in Windows-1252 has these bytes in a row.
const WESTERN_SEQUENCE_OR_BYTE = /\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|[\x80-\xff]/g;

function fromMixed(found: string): string {
  return found.length > 1 ? Buffer.from(found, "latin1").toString() : fromWindows1252(found);
}

function isMostlyUtf8(latin: string): boolean {
  let lead = 0;
  for (const [bytes] of latin.matchAll(SEQUENCE_OR_BYTE)) lead += bytes.length > 1 ? 1 : -1;
  return lead > 0;
}

/** For bytes that are not clean UTF-8. A few strays, as from a paste, do not spoil the rest. */
function decodeLegacy(bytes: Uint8Array, isMarkedUtf8: boolean, knownWords?: WordCounter): Decoded {
  const latin = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const declared = declaredDecoder(latin);
  if (declared) return { text: declared.decode(bytes) };
  if (isMostlyUtf8(latin)) return { text: latin.replace(SEQUENCE_OR_BYTE, fromMixed) };
  const { page, isPlainlyWestern } = guessCodePage(latin, knownWords);
  const guess = `${page.language} (${page.label})`;
  if (page.label !== "windows-1252") return { text: decodeIn(page.label, latin), guess };
  const text = latin.replace(isMarkedUtf8 ? SEQUENCE_OR_BYTE : WESTERN_SEQUENCE_OR_BYTE, fromMixed);
  return isPlainlyWestern ? { text } : { text, guess };
}

function decodeBytes(bytes: Uint8Array, knownWords?: WordCounter): Decoded {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return decodeLegacy(isMarked ? bytes.subarray(3) : bytes, isMarked, knownWords);
  }
}

/** Text that is copied from a chat or a manual may come inside a Markdown fence. Every line keeps its number. */
function unfenced(text: string): string {
  const opening = /^\s*```[\w-]*\n/.exec(text)?.[0];
  const trimmed = opening ? text.trimEnd() : "";
  if (!opening || !trimmed.endsWith("\n```")) return text;
  return opening.replace(/[^\n]/g, "") + trimmed.slice(opening.length, -3);
}

/** The text of a file in Unicode or a Windows code page, without a byte-order mark and with `\n` for every line end. */
export function decode(content: Uint8Array | string, knownWords?: WordCounter): Decoded {
  const { text: marked, guess }: Decoded =
    typeof content === "string" ? { text: content } : decodeBytes(content, knownWords);
  const text = marked.replace(/^\uFEFF+/, "");
  // Old DOS programs close a file with Ctrl-Z.
  const open = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return { text: unfenced(open.includes("\r") ? open.replace(/\r\r\n|\r\n?/g, "\n") : open), guess };
}
