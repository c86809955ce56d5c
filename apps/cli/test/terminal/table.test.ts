import { expect, test } from "vitest";
import { formatDate, formatNumber, formatPercent } from "../../src/terminal/format";
import { table } from "../../src/terminal/table";
import { clean, widthOf, wrap } from "../../src/terminal/text";

const columns = [
  { title: "Task", shrink: true },
  { title: "Hours", align: "right" },
] as const;

test("wide and combining characters line up", () => {
  expect(
    table(
      columns,
      [
        ["設計書", "8"],
        ["Cafe\u0301", "120"],
      ],
      { borders: true },
    ),
  ).toEqual([
    "  +--------+-------+",
    "  | Task   | Hours |",
    "  +--------+-------+",
    "  | 設計書 |     8 |",
    "  | Cafe\u0301   |   120 |",
    "  +--------+-------+",
  ]);
});

test("a long name is cut to fit, and the figures are not", () => {
  const [, row] = table(columns, [["長".repeat(50), "1,234.5"]], { width: 40 });
  expect(widthOf(row)).toBe(40);
  expect(row).toMatch(/….*1,234\.5$/);
});

test("text wraps between words", () => {
  expect(wrap("one two three four", 11, "- ", "  ")).toEqual(["- one two", "  three", "  four"]);
});

test("codes that steer a terminal are removed", () => {
  expect(clean("a\x1b[2Jb\x07\u009b\u202ec\r\nd é")).toBe("abc d é");
});

test("figures are written without the locale", () => {
  expect([formatNumber(-1234567.891, 1), formatNumber(-0.01, 1)]).toEqual(["-1,234,567.9", "0.0"]);
  expect(formatDate("2026-03-13")).toBe("Fri 13 Mar 2026");
  expect([0, 0.001, 0.5, 0.999, 1].map((share) => formatPercent(share))).toEqual(["0%", "<1%", "50%", ">99%", "100%"]);
});
