import { expect, test } from "vitest";
import { decodeText } from "../src/decode";

const TEXT = "name: Zoë – 5 €\nnext: 日本\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["CRLF and Ctrl-Z", Buffer.from(`${TEXT.replaceAll("\n", "\r\n")}\x1a`)],
  ["CR", TEXT.replaceAll("\n", "\r")],
])("reads %s", (_, content) => expect(decodeText(content)).toBe(TEXT));

test("reads Windows-1252, where it differs from Latin-1 too", () => {
  expect(decodeText(Buffer.from("Zo\xeb \x96 5 \x80 \x93ok\x94", "latin1"))).toBe("Zoë – 5 € “ok”");
});

test("a stray byte does not spoil a UTF-8 file", () => {
  expect(decodeText(Buffer.concat([Buffer.from("Zoë and José"), Buffer.from([0x92])]))).toBe("Zoë and José’");
});

test("follows the code page that XML declares", () => {
  expect(decodeText(Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xc4\xe0', "latin1"))).toMatch(/>Да$/);
});
