/** The probability below and above a point. Each is kept, because the smaller cannot be had from the larger. */
export interface Tails {
  readonly below: number;
  readonly above: number;
}

const PRECISION = 1e-15;
// Series and fractions need about the square root of their largest parameter in terms.
const MOST_TERMS = 100_000;

/** Stirling's series, after shifting the argument to where it is accurate. */
function lnGamma(x: number): number {
  let [shifted, product] = [x, 1];
  for (; shifted < 15; shifted++) product *= shifted;
  const inverse = 1 / (shifted * shifted);
  const series =
    (1 / 12 - inverse * (1 / 360 - inverse * (1 / 1260 - inverse * (1 / 1680 - inverse / 1188)))) / shifted;
  return (shifted - 0.5) * Math.log(shifted) - shifted + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
}

/** b(0) + a(1) / (b(1) + a(2) / (b(2) + …)), by Lentz's method. */
function continuedFraction(a: (term: number) => number, b: (term: number) => number): number {
  const tiny = 1e-300;
  let value = b(0) || tiny;
  let upper = value;
  let lower = 0;
  for (let term = 1; term < MOST_TERMS; term++) {
    const numerator = a(term);
    lower = 1 / (b(term) + numerator * lower || tiny);
    upper = b(term) + numerator / upper || tiny;
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) < PRECISION) break;
  }
  return value;
}

export function tailsFromBelow(below: number): Tails {
  return { below, above: 1 - below };
}

export function tailsFromAbove(above: number): Tails {
  return { below: 1 - above, above };
}

/** The gamma distribution of scale 1: the regularised incomplete gamma functions. */
export function gammaTails(shape: number): (x: number) => Tails {
  const lnNormaliser = lnGamma(shape);
  return (x) => {
    if (x <= 0 || x === Number.POSITIVE_INFINITY) return tailsFromBelow(x <= 0 ? 0 : 1);
    const front = Math.exp(shape * Math.log(x) - x - lnNormaliser);
    if (x > shape + 1) {
      const fraction = continuedFraction(
        (term) => term * (shape - term),
        (term) => x + 2 * term + 1 - shape,
      );
      return tailsFromAbove(front / fraction);
    }
    let sum = 1 / shape;
    for (let term = 1, addend = sum; addend > sum * PRECISION && term < MOST_TERMS; term++) {
      addend *= x / (shape + term);
      sum += addend;
    }
    return tailsFromBelow(Math.min(1, front * sum));
  };
}

/** The beta distribution on 0 to 1: the regularised incomplete beta function. */
export function betaTails(alpha: number, beta: number): (x: number) => Tails {
  const lnNormaliser = lnGamma(alpha) + lnGamma(beta) - lnGamma(alpha + beta);
  const nearTail = (a: number, b: number, x: number): number => {
    const numerator = (term: number): number => {
      const half = term >> 1;
      const factor = term % 2 ? -(a + half) * (a + b + half) : half * (b - half);
      return (factor * x) / ((a + term - 1) * (a + term));
    };
    return Math.exp(a * Math.log(x) + b * Math.log1p(-x) - lnNormaliser) / a / continuedFraction(numerator, () => 1);
  };
  return (x) => {
    if (x <= 0 || x >= 1) return tailsFromBelow(x <= 0 ? 0 : 1);
    const isLow = x < (alpha + 1) / (alpha + beta + 2);
    return isLow ? tailsFromBelow(nearTail(alpha, beta, x)) : tailsFromAbove(nearTail(beta, alpha, 1 - x));
  };
}

/** The standard normal distribution, half of whose square is gamma with shape ½. */
export function normalTails(): (score: number) => Tails {
  const ofHalfSquare = gammaTails(0.5);
  return (score) => {
    const tail = ofHalfSquare((score * score) / 2).above / 2;
    return score < 0 ? tailsFromBelow(tail) : tailsFromAbove(tail);
  };
}
