import { isUtf8 } from "node:buffer";
import { decodeText } from "../../decode";
import type { Source } from "../../source";
import { isKnownHeader } from "./headers";
import { meaningOf } from "./statuses";

const CODE_PAGES = ["windows-1250", "windows-1251", "shift_jis", "gbk", "big5", "euc-kr"];
const SAMPLE_BYTES = 64 * 1024;

/** How many different known headers and statuses with letters beyond ASCII stand in a text. */
function knownWordsIn(text: string): number {
  const cells = new Set(text.split(/[",;\t\r\n]/).filter((cell) => cell.length < 60 && /\P{ASCII}/u.test(cell)));
  return [...cells].filter((cell) => meaningOf(cell) ?? isKnownHeader(cell)).length;
}

/** A spreadsheet saves CSV in the system's code page, and no mark says which. The tracker's own words do. */
export function textOf(source: Source): string {
  const { bytes } = source;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.includes(0) || isUtf8(bytes)) return source.text();
  const usual = knownWordsIn(source.text().slice(0, SAMPLE_BYTES));
  const scores = CODE_PAGES.map((page) => knownWordsIn(new TextDecoder(page).decode(sample)));
  const best = Math.max(...scores);
  return best > usual ? decodeText(new TextDecoder(CODE_PAGES[scores.indexOf(best)]).decode(bytes)) : source.text();
}
