import type { Config, ThreePoints, TShirtSize } from "../config/config";
import { refuse } from "../diagnostics";
import { listOf, quote } from "../prose";
import { didYouMean } from "../suggest";

export const T_SHIRT_SIZES: readonly TShirtSize[] = ["XS", "S", "M", "L", "XL", "XXL"];

const LONG_FORMS: Readonly<Record<string, TShirtSize>> = {
  EXTRASMALL: "XS",
  XSMALL: "XS",
  SMALL: "S",
  MED: "M",
  MEDIUM: "M",
  LARGE: "L",
  EXTRALARGE: "XL",
  XLARGE: "XL",
  EXTRAEXTRALARGE: "XXL",
  XXLARGE: "XXL",
  "2XL": "XXL",
};

/** `m`, `Medium` and `extra large` as the size that they name. */
export function sizeOf(text: string): TShirtSize | undefined {
  const word = text.toUpperCase().replace(/[\s_-]+/g, "");
  return T_SHIRT_SIZES.find((size) => size === word) ?? LONG_FORMS[word];
}

/** `Epic.Large` as `epic.L`. Undefined when the text names no size. */
export function readSize(text: string): string | undefined {
  const dot = text.lastIndexOf(".");
  const size = sizeOf(text.slice(dot + 1));
  if (size === undefined || dot === 0) return undefined;
  return dot < 0 ? size : `${text.slice(0, dot).trim().toLowerCase()}.${size}`;
}

export function sizesInCategory(category: string, config: Config): Config["t_shirt_sizes"][string] {
  const categories = Object.keys(config.t_shirt_sizes);
  const sizes = categories.includes(category) ? config.t_shirt_sizes[category] : undefined;
  return (
    sizes ??
    refuse("unknown-size", `The config has no T-shirt size category ${quote(category)}.`, {
      hint: didYouMean(category, categories) ?? `It has ${listOf(categories, "and")}.`,
    })
  );
}

export function rangeOfSize(token: string, defaultCategory: string, config: Config): ThreePoints {
  const dot = token.lastIndexOf(".");
  const category = (dot < 0 ? defaultCategory : token.slice(0, dot)).toLowerCase();
  const sizes = sizesInCategory(category, config);
  const size = sizeOf(token.slice(dot + 1));
  return (
    (size && sizes[size]) ??
    refuse(
      "unknown-size",
      `The config has no size ${quote(token.slice(dot + 1))} in the category ${quote(category)}.`,
      {
        hint: `It has ${listOf(Object.keys(sizes), "and") || "none"}.`,
      },
    )
  );
}

export function rangeOfPoints(points: number, config: Config): ThreePoints {
  const range = config.story_points[points];
  if (range) return range;
  const mapped = Object.keys(config.story_points)
    .map(Number)
    .sort((a, b) => a - b);
  return refuse("unknown-points", `The config gives no duration for ${points} story points.`, {
    hint: `Use ${listOf(mapped, "or")}, or add ${points} under story_points in the config.`,
  });
}
