import type { EffortUnit } from "../units";

export type DistributionName =
  "triangular" | "lognormal" | "pert" | "uniform" | "normal" | "beta" | "exponential" | "gamma" | "empirical";

/** An estimate in its author's units. Short forms such as `3/5/10 days` are read into these fields. */
export interface Estimate {
  readonly distribution?: DistributionName;
  readonly low?: number;
  /** The most likely value. */
  readonly expected?: number;
  readonly high?: number;
  readonly mean?: number;
  readonly std_dev?: number;
  readonly lambda?: number;
  readonly alpha?: number;
  readonly beta?: number;
  readonly shape?: number;
  readonly scale?: number;
  readonly values?: readonly number[];
  readonly weights?: readonly number[];
  /** `M` or `epic.L`. */
  readonly t_shirt_size?: string;
  readonly story_points?: number;
  /** Hours when absent. */
  readonly unit?: EffortUnit;
}

/** Bounds that condition a distribution: values outside are never drawn. */
interface Truncation {
  readonly low?: number;
  readonly high?: number;
}

/** What an estimate means once sizes, points and units are resolved. Every engine starts from this. */
export type Distribution =
  | { readonly kind: "fixed"; readonly value: number }
  | { readonly kind: "uniform"; readonly low: number; readonly high: number }
  | { readonly kind: "triangular"; readonly low: number; readonly mode: number; readonly high: number }
  | {
      readonly kind: "beta";
      readonly alpha: number;
      readonly beta: number;
      readonly low: number;
      readonly high: number;
    }
  | ({ readonly kind: "normal"; readonly mean: number; readonly stdDev: number } & Truncation)
  | ({ readonly kind: "lognormal"; readonly mu: number; readonly sigma: number; readonly shift: number } & Truncation)
  | ({ readonly kind: "gamma"; readonly shape: number; readonly scale: number } & Truncation)
  | ({ readonly kind: "weibull"; readonly shape: number; readonly scale: number } & Truncation)
  | { readonly kind: "empirical"; readonly values: readonly number[]; readonly weights: readonly number[] };
