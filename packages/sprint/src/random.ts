/** Draws evenly from [0, 1). */
export type Uniform = () => number;

/** Chris Doty-Humphrey's sfc32. The 32-bit generator that d3-random offers would repeat within a long run. */
export function seededUniform(seed: number, stream = 0): Uniform {
  // A typed array keeps the words unboxed on engines with 31-bit integers.
  const state = Int32Array.of(0x9e3779b9 + stream, seed, Math.floor(seed / 2 ** 32), 1);
  const uniform = (): number => {
    const [a, b, c, counter] = [state[0] as number, state[1] as number, state[2] as number, state[3] as number];
    const word = (a + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    state[3] = counter + 1;
    return (word >>> 0) / 2 ** 32;
  };
  // Neighbouring seeds need a few rounds to drift apart.
  for (let round = 0; round < 20; round++) uniform();
  return uniform;
}

export function triangular(share: number, low: number, mode: number, high: number): number {
  const range = high - low;
  if (share * range < mode - low) return low + Math.sqrt(share * range * (mode - low));
  return high - Math.sqrt((1 - share) * range * (high - mode));
}
