import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { h, sourceOf } from "../../src/charts/kit/markup";
import { shorten, textWidth, truncate, wrap } from "../../src/charts/kit/text";

const anyText = fc.oneof(fc.string({ unit: "grapheme", maxLength: 60 }), fc.string({ unit: "binary", maxLength: 60 }));

describe("markup", () => {
  it("escapes text and attributes", () => {
    expect(sourceOf(h("p", { title: '"><i>' }, "a<b & c"))).toBe('<p title="&quot;&gt;&lt;i&gt;">a&lt;b &amp; c</p>');
  });

  it("drops what XML forbids and direction overrides, and keeps emoji", () => {
    expect(sourceOf("a\u0000\u001b\ud800\u202eb\n👩‍👩‍👧")).toBe("ab\n👩‍👩‍👧");
  });

  it("lets no text add an element or end an attribute", () => {
    const signs = fc.string({ unit: fc.constantFrom(..."<>\"'&/ab= ") });
    fc.assert(
      fc.property(signs, (text) => /^<p title="[^"<>]*">[^"<>]*<\/p>$/.test(sourceOf(h("p", { title: text }, text)))),
      { seed: 1 },
    );
  });
});

describe("fitting text", () => {
  it("leaves a short name alone, on one line", () => {
    expect(truncate(" Design\nreview ", 200)).toBe("Design review");
  });

  it("breaks between words, and inside a text without spaces", () => {
    expect(wrap("Migrate customer records", 120, 2)).toEqual(["Migrate customer", "records"]);
    expect(wrap("設計設計設計", 50, 2)).toEqual(["設計設計", "設計"]);
  });

  it("never cuts an emoji or an accent in two", () => {
    expect(truncate("a👩‍👩‍👧bcdefghijklmnop", 45)).toBe("a…");
    expect(shorten("abe\u0301f", 3)).toBe("ab…");
  });

  it("never passes the width", () => {
    fc.assert(
      fc.property(anyText, fc.integer({ min: 0, max: 300 }), (text, width) =>
        [truncate(text, width), ...wrap(text, width, 3)].every((line) => textWidth(line) <= width + 1e-9),
      ),
      { seed: 2 },
    );
  });
});
