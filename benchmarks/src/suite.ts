/** One measured figure, with its target if it has one. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** The raw measurements behind a ratio. */
  readonly detail?: string;
}

export interface SuiteOptions {
  /** A folder of the user's own problem instances. */
  readonly instances?: string;
}

/** Each file in `suites/` exports one of these as `suite`. */
export type Suite = (options: SuiteOptions) => AsyncIterable<Figure>;

/** Speed counts only when the answers agree. */
export function assertAgree(what: string, ours: number, theirs: number, tolerance: number): void {
  if (!(Math.abs(ours - theirs) <= tolerance)) {
    throw new Error(`${what}: Ogive gives ${ours}, the peer ${theirs}; they may differ by ${tolerance}.`);
  }
}
