import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson, toJsonChunks } from "../src/json";

test("a small report reads as JSON.stringify would indent it", () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.oneof(fc.jsonValue(), fc.constant(undefined))), (report) => {
      expect(toJson(report)).toBe(`${JSON.stringify(report, null, 2)}\n`);
    }),
    { seed: 1 },
  );
});

test("a large report comes in short chunks that hold the same data", () => {
  const ids = ["__proto__", ...Array.from({ length: 20_000 }, (_, index) => `task ${index}`)];
  const report = { tasks: Object.fromEntries(ids.map((id) => [id, { name: id, finish: { hours: 1.5 } }])) };
  const chunks = [...toJsonChunks(report)];
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(70_000);
  expect(JSON.stringify(JSON.parse(chunks.join("")))).toBe(JSON.stringify(report));
});
