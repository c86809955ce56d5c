// Ridge regressions on sparse rows. Column 0 is the intercept, which is never penalised.

export interface SparseRow {
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

export interface Design {
  readonly rows: readonly SparseRow[];
  readonly weights: readonly number[];
  readonly width: number;
}

export function dot({ columns, values }: SparseRow, coefficients: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < columns.length; k++) {
    sum += (values[k] as number) * (coefficients[columns[k] as number] as number);
  }
  return sum;
}

export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

function weightedMean(values: readonly number[], weights: readonly number[]): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return values.reduce((sum, value, index) => sum + value * (weights[index] as number), 0) / total;
}

/** (XᵀWX + penalty I)⁻¹. The matrix is positive definite, so Gauss–Jordan elimination needs no pivoting. */
function inverseGram({ rows, weights, width }: Design, penalty: number): Float64Array[] {
  const matrix = Array.from({ length: width }, (_, column) => {
    const line = new Float64Array(width);
    line[column] = column === 0 ? 1e-9 : penalty;
    return line;
  });
  rows.forEach(({ columns, values }, row) => {
    for (let j = 0; j < columns.length; j++) {
      const line = matrix[columns[j] as number] as Float64Array;
      const factor = (weights[row] as number) * (values[j] as number);
      for (let k = 0; k < columns.length; k++) (line[columns[k] as number] as number) += factor * (values[k] as number);
    }
  });
  matrix.forEach((pivotLine, pivot) => {
    const divisor = pivotLine[pivot] as number;
    pivotLine[pivot] = 1;
    for (let k = 0; k < width; k++) (pivotLine[k] as number) /= divisor;
    for (const line of matrix) {
      if (line === pivotLine) continue;
      const factor = line[pivot] as number;
      line[pivot] = 0;
      for (let k = 0; k < width; k++) (line[k] as number) -= factor * (pivotLine[k] as number);
    }
  });
  return matrix;
}

function solve({ rows, weights, width }: Design, inverse: Float64Array[], targets: readonly number[]): number[] {
  const moments = new Float64Array(width);
  rows.forEach(({ columns, values }, row) => {
    const factor = (weights[row] as number) * (targets[row] as number);
    for (let k = 0; k < columns.length; k++)
      (moments[columns[k] as number] as number) += factor * (values[k] as number);
  });
  return inverse.map((line) => line.reduce((sum, entry, k) => sum + entry * (moments[k] as number), 0));
}

function interceptOnly(intercept: number, width: number): number[] {
  return Array.from({ length: width }, (_, column) => (column === 0 ? intercept : 0));
}

/** Least squares. Each residual is that of a fit without its own row, so a short history does not look too certain. */
export function fitLinear(
  design: Design,
  targets: readonly number[],
  penalty: number,
): { coefficients: number[]; residuals: number[] } {
  const inverse = inverseGram(design, penalty);
  const coefficients = solve(design, inverse, targets);
  const residuals = design.rows.map((row, index) => {
    const form = row.columns.reduce(
      (sum, column, k) => sum + (row.values[k] as number) * dot(row, inverse[column] as Float64Array),
      0,
    );
    const leverage = Math.min(0.99, form * (design.weights[index] as number));
    return ((targets[index] as number) - dot(row, coefficients)) / (1 - leverage);
  });
  return { coefficients, residuals };
}

const NEWTON_STEPS = 6;

/** The log odds of an outcome, by iteratively reweighted least squares. */
export function fitLogistic(design: Design, outcomes: readonly boolean[], penalty: number): number[] {
  let coefficients = interceptOnly(0, design.width);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const weights: number[] = [];
    const targets = design.rows.map((row, index) => {
      const logOdds = dot(row, coefficients);
      const chance = logistic(logOdds);
      const variance = Math.max(1e-4, chance * (1 - chance));
      weights.push(variance * (design.weights[index] as number));
      return logOdds + (Number(outcomes[index]) - chance) / variance;
    });
    const reweighted = { ...design, weights };
    coefficients = solve(reweighted, inverseGram(reweighted, penalty), targets);
  }
  return coefficients;
}

/** The logarithm of the mean of positive sizes: a gamma regression with a log link. */
export function fitLogMean(design: Design, sizes: readonly number[], penalty: number): number[] {
  const inverse = inverseGram(design, penalty);
  let coefficients = interceptOnly(Math.log(weightedMean(sizes, design.weights)), design.width);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const targets = design.rows.map((row, index) => {
      const logMean = dot(row, coefficients);
      // The cap keeps one wild row from throwing the step off.
      return logMean + Math.min(8, (sizes[index] as number) / Math.exp(logMean)) - 1;
    });
    coefficients = solve(design, inverse, targets);
  }
  return coefficients;
}
