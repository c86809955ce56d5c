import type { Distribution } from "../project/estimate";

function within(value: number, { low = -Infinity, high = Infinity }: { low?: number; high?: number }): number {
  return Math.min(high, Math.max(low, value));
}

function betaMode(alpha: number, beta: number): number {
  if (alpha > 1 && beta > 1) return (alpha - 1) / (alpha + beta - 2);
  if (alpha === beta) return 0.5;
  return alpha < beta ? 0 : 1;
}

/** The heaviest value; of several equally heavy ones, the middle one. */
function empiricalMode(values: readonly number[], weights: readonly number[]): number {
  const totals = new Map<number, number>();
  let heaviest = 0;
  for (const [index, value] of values.entries()) {
    const total = (totals.get(value) ?? 0) + (weights[index] ?? 0);
    totals.set(value, total);
    heaviest = Math.max(heaviest, total);
  }
  const tied = [...totals.keys()].filter((value) => totals.get(value) === heaviest).sort((a, b) => a - b);
  return tied[tied.length >> 1] ?? 0;
}

/** The mode, or the midpoint where no value is more likely than another. */
export function mostLikely(distribution: Distribution): number {
  switch (distribution.kind) {
    case "fixed":
      return distribution.value;
    case "uniform":
      return (distribution.low + distribution.high) / 2;
    case "triangular":
      return distribution.mode;
    case "beta":
      return (
        distribution.low + (distribution.high - distribution.low) * betaMode(distribution.alpha, distribution.beta)
      );
    case "normal":
      return within(distribution.mean, distribution);
    case "lognormal":
      return within(distribution.shift + Math.exp(distribution.mu - distribution.sigma ** 2), distribution);
    case "gamma":
      return within(Math.max(0, distribution.shape - 1) * distribution.scale, distribution);
    case "weibull": {
      const { shape, scale } = distribution;
      return within(shape > 1 ? scale * (1 - 1 / shape) ** (1 / shape) : 0, distribution);
    }
    case "empirical":
      return empiricalMode(distribution.values, distribution.weights);
  }
}
