import { multiply, restore, transform } from "./fft";

/** What transforming one value through one halving costs, in multiply-adds of the direct sum. */
const TRANSFORM_COST = 0.6;

function countNonZero(values: Float64Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) count++;
  return count;
}

function norm(values: Float64Array): number {
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] as number) * (values[at] as number);
  return Math.sqrt(squares);
}

function convolveDirectly(sparse: Float64Array, dense: Float64Array): Float64Array {
  const result = new Float64Array(sparse.length + dense.length - 1);
  for (let shift = 0; shift < sparse.length; shift++) {
    const weight = sparse[shift] as number;
    if (weight === 0) continue;
    for (let at = 0; at < dense.length; at++) {
      result[shift + at] = (result[shift + at] as number) + weight * (dense[at] as number);
    }
  }
  return result;
}

/** Overlap and add: the long sequence goes through transforms of `size` values, a piece at a time. */
function convolveByTransform(short: Float64Array, long: Float64Array, size: number): Float64Array {
  const result = new Float64Array(short.length + long.length - 1);
  const [spectrum, piece] = [new Float64Array(size), new Float64Array(size)];
  for (let at = 0; at < short.length; at++) spectrum[at] = ((short[at] as number) * 2) / size;
  transform(spectrum);
  const stride = size - short.length + 1;
  for (let first = 0; first < long.length; first += stride) {
    piece.fill(0).set(long.subarray(first, first + stride));
    transform(piece);
    multiply(piece, spectrum);
    restore(piece);
    const count = Math.min(size, result.length - first);
    for (let at = 0; at < count; at++) result[first + at] = (result[first + at] as number) + (piece[at] as number);
  }
  // Rounding leaves specks of either sign where there is no probability.
  const noise = 4 * Number.EPSILON * norm(short) * norm(long);
  for (let at = 0; at < result.length; at++) if ((result[at] as number) < noise) result[at] = 0;
  return result;
}

function cheapestTransform(short: number, long: number): { size: number; cost: number } {
  let best = { size: 0, cost: Number.POSITIVE_INFINITY };
  for (let size = 32; size < 4 * (short + long); size *= 4) {
    const transforms = 2 * Math.ceil(long / (size - short + 1)) + 1;
    const cost = TRANSFORM_COST * transforms * size * Math.log2(size);
    if (size > short && cost < best.cost) best = { size, cost };
  }
  return best;
}

/** The convolution of two sequences that are nowhere negative, by whichever way is cheapest. */
export function convolution(a: Float64Array, b: Float64Array): Float64Array {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  const { size, cost } = cheapestTransform(short.length, long.length);
  const [overShort, overLong] = [countNonZero(short) * long.length, countNonZero(long) * short.length];
  if (cost < Math.min(overShort, overLong)) return convolveByTransform(short, long, size);
  return overShort <= overLong ? convolveDirectly(short, long) : convolveDirectly(long, short);
}
