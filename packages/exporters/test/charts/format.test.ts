import { expect, it } from "vitest";
import { chance, compact, longDate, number, percent, shortDate, signed } from "../../src/charts/kit/format";
import { zoneOf } from "../../src/charts/kit/theme";

it("shows only certainty as 0% or 100%", () => {
  expect([0, 0.001, 0.627, 0.9996, 1].map(percent)).toEqual(["0%", "<1%", "63%", ">99%", "100%"]);
});

it("never rounds a chance up to a level that may have been promised", () => {
  expect([0.796, 0.7999, 0.8, 0.55, 0.803, 0.627].map(chance)).toEqual(["79.6%", "79.9%", "80%", "55%", "80%", "63%"]);
});

it("puts a threshold itself in the better zone", () => {
  const zones = [0.499, 0.5, 0.899, 0.9].map((share) => zoneOf(share, { red: 0.5, green: 0.9 }));
  expect(zones).toEqual(["red", "amber", "amber", "green"]);
});

it("writes numbers without a negative zero", () => {
  expect([1234567.8, 12.34, -0.001, -5].map((value) => number(value))).toEqual(["1,234,568", "12.3", "0", "−5"]);
  expect([signed(0.001), signed(2), compact(1_250_000), compact(12_500)]).toEqual(["0", "+2", "1.25M", "12.5k"]);
});

it("writes dates the same in every time zone and locale", () => {
  expect(longDate("2026-03-13")).toBe("Friday 13\u00a0March 2026");
  expect(shortDate("2028-02-29T08:30")).toBe("29 Feb 2028, 08:30");
});
