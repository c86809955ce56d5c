import { decode, encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { expect, it } from "vitest";
import { pack, unpack } from "../../src/saved-run/container";

const SMALL = pack("1.2.3", { seed: 7, samples: Float64Array.of(1.5, 2.25, Math.PI) });

function codeOf(bytes: Uint8Array) {
  try {
    unpack(bytes, "run.msgpack");
    return "accepted";
  } catch (error) {
    return error.diagnostics[0].code;
  }
}

it("is a plain map for any MessagePack reader, with little-endian samples", () => {
  const file = decode(pack("1.2.3", { samples: Float64Array.of(1) }));
  expect(file).toMatchObject({ format: "ogive-run", format_version: 1, ogive_version: "1.2.3" });
  expect([file.samples.type, ...file.samples.data]).toEqual([16, 0, 0, 0, 0, 0, 0, 0xf0, 0x3f]);
});

it("gives back arrays, maps and awkward ids exactly", () => {
  const fields = {
    view: Float64Array.of(0, 0.1, Number.POSITIVE_INFINITY).subarray(1),
    weights: new Map([["__proto__", { samples: Float32Array.of(0.5) }]]),
    demands: JSON.parse('{"__proto__": 2, "crane": 1}'),
    bare: Object.assign(Object.create(null), { a: 1 }),
    gaps: { absent: undefined, empty: null },
  };
  const read = unpack(pack("1.2.3", fields));
  expect(read).toMatchObject({ view: Float64Array.of(0.1, Number.POSITIVE_INFINITY), weights: fields.weights });
  expect(Object.entries(read.demands)).toEqual([
    ["__proto__", 2],
    ["crane", 1],
  ]);
  expect([read.bare.a, read.bare.constructor]).toEqual([1, undefined]);
  expect(read.gaps).toStrictEqual({ empty: null });
});

it("calls a file truncated wherever it is cut", () => {
  const codes = Array.from(SMALL, (_, length) => codeOf(SMALL.subarray(0, length)));
  expect(new Set(codes)).toEqual(new Set(["truncated"]));
});

it("notices any changed byte", () => {
  fc.assert(
    fc.property(fc.nat(SMALL.length - 1), fc.integer({ min: 1, max: 255 }), (place, flip) => {
      expect(codeOf(SMALL.map((byte, index) => (index === place ? byte ^ flip : byte)))).not.toBe("accepted");
    }),
    { seed: 4, numRuns: 500 },
  );
});

it("tells other files from saved runs", () => {
  const others = [
    Buffer.from("project:\n  name: x\n"),
    Buffer.from('{"format": "ogive-run"}'),
    encode({ events: [] }),
    encode([1]),
  ];
  expect(others.map(codeOf)).toEqual(others.map(() => "not-a-saved-run"));
});

it("names the release that wrote a newer format, whatever follows the header", () => {
  const newer = encode({ format: "ogive-run", format_version: 2, ogive_version: "3.0.0", anything: [] });
  expect(() => unpack(newer, "run.msgpack")).toThrow(/run\.msgpack: error: .*Ogive 3\.0\.0 in format 2.*newer Ogive/);
});
