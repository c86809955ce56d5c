// A real polynomial of degree below 2n is fixed by its remainder modulo xⁿ − i: the low half is the real part and the
// high half the imaginary part. The transform splits that modulus into four again and again, down to single values.
// So a product of real sequences needs only n complex points, and no reordering.

/** For each node of the tree of moduli xᵐ − w, in heap order: s, s² and s³ as (re, im), where s⁴ = w. */
let twiddles = new Float64Array(0);

function twiddlesFor(points: number): Float64Array {
  const nodes = (points - 1) / 3;
  if (twiddles.length >= 6 * nodes) return twiddles;
  twiddles = new Float64Array(6 * nodes);
  const turnsOfChild = [0, 1 / 2, 1 / 4, 3 / 4];
  const turns = new Float64Array(nodes).fill(1 / 16, 0, 1);
  for (let node = 0; node < nodes; node++) {
    if (node > 0) turns[node] = ((turns[(node - 1) >> 2] as number) + (turnsOfChild[(node - 1) & 3] as number)) / 4;
    for (let power = 1; power <= 3; power++) {
      const angle = 2 * Math.PI * power * (turns[node] as number);
      twiddles[6 * node + 2 * power - 2] = Math.cos(angle);
      twiddles[6 * node + 2 * power - 1] = Math.sin(angle);
    }
  }
  return twiddles;
}

/** Transforms 2 × 4ᵏ real values in place. The result has the real parts first, and the imaginary parts after. */
export function transform(data: Float64Array): void {
  const half = data.length >> 1;
  const table = twiddlesFor(half);
  for (let quarter = half >> 2, at = 0; quarter >= 1; quarter >>= 2) {
    for (let block = 0; block < half; block += 4 * quarter, at += 6) {
      const r1 = table[at] as number;
      const i1 = table[at + 1] as number;
      const r2 = table[at + 2] as number;
      const i2 = table[at + 3] as number;
      const r3 = table[at + 4] as number;
      const i3 = table[at + 5] as number;
      for (let a = block; a < block + quarter; a++) {
        const b = a + quarter;
        const c = b + quarter;
        const d = c + quarter;
        const bRe = (data[b] as number) * r1 - (data[b + half] as number) * i1;
        const bIm = (data[b] as number) * i1 + (data[b + half] as number) * r1;
        const cRe = (data[c] as number) * r2 - (data[c + half] as number) * i2;
        const cIm = (data[c] as number) * i2 + (data[c + half] as number) * r2;
        const dRe = (data[d] as number) * r3 - (data[d + half] as number) * i3;
        const dIm = (data[d] as number) * i3 + (data[d + half] as number) * r3;
        const aRe = data[a] as number;
        const aIm = data[a + half] as number;
        data[a] = aRe + cRe + (bRe + dRe);
        data[a + half] = aIm + cIm + (bIm + dIm);
        data[b] = aRe + cRe - (bRe + dRe);
        data[b + half] = aIm + cIm - (bIm + dIm);
        data[c] = aRe - cRe - (bIm - dIm);
        data[c + half] = aIm - cIm + (bRe - dRe);
        data[d] = aRe - cRe + (bIm - dIm);
        data[d + half] = aIm - cIm - (bRe - dRe);
      }
    }
  }
}

/** Undoes `transform`, but for a factor of half the length. */
export function restore(data: Float64Array): void {
  const half = data.length >> 1;
  const table = twiddlesFor(half);
  for (let quarter = 1; quarter < half; quarter <<= 2) {
    const nodesAbove = (half / (4 * quarter) - 1) / 3;
    for (let block = 0, at = (6 * nodesAbove) | 0; block < half; block += 4 * quarter, at += 6) {
      const r1 = table[at] as number;
      const i1 = table[at + 1] as number;
      const r2 = table[at + 2] as number;
      const i2 = table[at + 3] as number;
      const r3 = table[at + 4] as number;
      const i3 = table[at + 5] as number;
      for (let a = block; a < block + quarter; a++) {
        const b = a + quarter;
        const c = b + quarter;
        const d = c + quarter;
        const frontSumRe = (data[a] as number) + (data[b] as number);
        const frontSumIm = (data[a + half] as number) + (data[b + half] as number);
        const frontGapRe = (data[a] as number) - (data[b] as number);
        const frontGapIm = (data[a + half] as number) - (data[b + half] as number);
        const backSumRe = (data[c] as number) + (data[d] as number);
        const backSumIm = (data[c + half] as number) + (data[d + half] as number);
        const backGapRe = (data[c] as number) - (data[d] as number);
        const backGapIm = (data[c + half] as number) - (data[d + half] as number);
        data[a] = frontSumRe + backSumRe;
        data[a + half] = frontSumIm + backSumIm;
        data[b] = (frontGapRe + backGapIm) * r1 + (frontGapIm - backGapRe) * i1;
        data[b + half] = (frontGapIm - backGapRe) * r1 - (frontGapRe + backGapIm) * i1;
        data[c] = (frontSumRe - backSumRe) * r2 + (frontSumIm - backSumIm) * i2;
        data[c + half] = (frontSumIm - backSumIm) * r2 - (frontSumRe - backSumRe) * i2;
        data[d] = (frontGapRe - backGapIm) * r3 + (frontGapIm + backGapRe) * i3;
        data[d + half] = (frontGapIm + backGapRe) * r3 - (frontGapRe - backGapIm) * i3;
      }
    }
  }
}

/** Multiplies one transform by another, point by point. */
export function multiply(data: Float64Array, by: Float64Array): void {
  const half = data.length >> 1;
  for (let at = 0; at < half; at++) {
    const re = data[at] as number;
    const im = data[at + half] as number;
    data[at] = re * (by[at] as number) - im * (by[at + half] as number);
    data[at + half] = re * (by[at + half] as number) + im * (by[at] as number);
  }
}
