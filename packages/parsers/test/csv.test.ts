import { expect, test } from "vitest";
import { delimiterOf, readCsv } from "../src/csv";

test.each([
  ["id,low\na,1.5\n", ","],
  ["id;low;high\na;1,5;2,5\nb;1,5;2,5\n", ";"],
  ["Plan, spring, final\n\nid\tname\na\tDig, then pour\n", "\t"],
  ['id,after\na,"1;2;3"\nb,4; 5\n', ","],
  ['"id";"note"\n"a";"one, two,\nthree, four"\n', ";"],
  ["sep=|\na,b|c\n", "|"],
  ["one column\n", ","],
])("finds the delimiter of %j", (text, delimiter) => expect(delimiterOf(text)).toBe(delimiter));

test("gives each row its first line, and drops blank ones", () => {
  expect(readCsv('sep=;\nid;note\n\n a ; "two\nlines"\n;\nb;5" nails;more\nc')).toEqual([
    { line: 2, cells: ["id", "note"] },
    { line: 4, cells: ["a", "two\nlines"] },
    { line: 7, cells: ["b", '5" nails', "more"] },
    { line: 8, cells: ["c"] },
  ]);
});

test("a space after a closing quote is no fault", () => {
  expect(readCsv('a,b\n"x, y" ,"z" \n')[1].cells).toEqual(["x, y", "z"]);
});

test("names the row in which a quote never closes", () => {
  expect(() => readCsv('a,b\n1,"open\n2,3\n', { file: "t.csv" })).toThrow(/^t\.csv:2: error: A quote opens/);
});
