import { type DurationRegression, type Feature, widthOf } from "@ogive/models/internal";
import { type EncodedTask, encode, type Facts, findFeatures } from "./features";
import { logOutcomes, pinballLoss, quantileOf, scaleOf } from "./outcomes";
import { fitLinear, fitLogistic, fitLogMean } from "./regression";

export interface Example {
  readonly facts: Facts;
  /** ln(actual / estimate), or ln(actual hours). */
  readonly target: number;
  /** The actual equals the estimate. */
  readonly exact: boolean;
  /** How much a miss on this row counts when settings are compared. */
  readonly importance: number;
}

type Row = Omit<Example, "facts"> & { readonly encoded: EncodedTask };

interface Settings {
  readonly penalty: number;
  /** As a share of the rows. */
  readonly halfLife?: number;
}

/** From the plainest on. */
const CANDIDATES: readonly Settings[] = [undefined, 0.5, 0.15].flatMap((halfLife) =>
  [100, 20, 4, 0.5].map((penalty) => ({ penalty, halfLife })),
);
/** The plainest settings whose loss is within this share of the least are chosen, as they last longest. */
const TOLERANCE = 0.02;
/** Each split learns from the rows before its first share and is scored up to its second. */
const SPLITS = [
  [0.55, 0.7],
  [0.7, 0.85],
  [0.85, 1],
] as const;
const SCORED_SHARES = [0.1, 0.3, 0.5, 0.8, 0.9, 0.95];
/** Fewer rows than this show no distribution of their own. */
const MIN_GROUP = 3;
/** A spread takes far more rows to learn than a mean. */
const MIN_SCALE_PENALTY = 40;

/** Slices of probability: hundredths, cut finer in the upper tail, which carries much of the mean. */
const EDGES = [...Array.from({ length: 100 }, (_, step) => step / 100), 0.994, 0.997, 0.999, 1];

/** The middle of each slice. The k-th of n rows stands at k / (n + 1), which a new row stays below that often. */
function residualTable(residuals: readonly number[], weights: readonly number[]): number[] {
  const order = residuals.map((_, index) => index).sort((a, b) => (residuals[a] as number) - (residuals[b] as number));
  const total = weights.reduce((sum, weight) => sum + weight, 0) * (1 + 1 / weights.length);
  let reached = 0;
  const positions = order.map((index) => {
    reached += weights[index] as number;
    return reached / total;
  });
  const sorted = order.map((index) => residuals[index] as number);
  let above = 1;
  return EDGES.slice(1).map((edge, slice) => {
    const share = (edge + (EDGES[slice] as number)) / 2;
    while (above < sorted.length - 1 && (positions[above] as number) < share) above++;
    const [from, to] = [positions[above - 1] as number, positions[above] as number];
    const [low, high] = [sorted[above - 1] as number, sorted[above] as number];
    return Math.min(high, low + Math.max(0, (share - from) / (to - from)) * (high - low));
  });
}

function effectCovariance(features: readonly Feature[], location: readonly number[], rows: readonly Row[]): number[][] {
  const ownerOfColumn = [-1, ...features.flatMap((feature, position) => Array(widthOf(feature)).fill(position))];
  const effects = features.map(() => new Float64Array(rows.length));
  rows.forEach(({ encoded: { columns, values } }, row) => {
    columns.forEach((column, k) => {
      const effect = effects[ownerOfColumn[column]];
      if (effect) (effect[row] as number) += (values[k] as number) * (location[column] as number);
    });
  });
  const centred = effects.map((effect) => {
    const mean = effect.reduce((sum, value) => sum + value, 0) / rows.length;
    return effect.map((value) => value - mean);
  });
  return centred.map((a) =>
    centred.map((b) => a.reduce((sum, value, row) => sum + value * (b[row] as number), 0) / rows.length),
  );
}

function fitWith(features: readonly Feature[], rows: readonly Row[], settings: Settings): DurationRegression {
  const { penalty } = settings;
  const halfLife = settings.halfLife && settings.halfLife * rows.length;
  const weights = rows.map((_, index) => (halfLife ? 0.5 ** ((rows.length - 1 - index) / halfLife) : 1));
  const width = features.reduce((sum, feature) => sum + widthOf(feature), 1);

  const exactRows = rows.filter((row) => row.exact).length;
  const hasSpike = Math.min(exactRows, rows.length - exactRows) >= MIN_GROUP;
  const inSpread = (index: number): boolean => !(hasSpike && rows[index]?.exact);
  const spread = rows.filter((_, index) => inSpread(index));
  const design = { rows: spread.map((row) => row.encoded), weights: weights.filter((_, k) => inSpread(k)), width };

  const targets = spread.map((row) => row.target);
  const { coefficients: location, residuals } = fitLinear(design, targets, penalty);
  const sizes = residuals.map((residual) => Math.max(1e-6, Math.abs(residual)));
  const logScale = fitLogMean(design, sizes, Math.max(penalty, MIN_SCALE_PENALTY));
  const standardised = design.rows.map((row, index) => (residuals[index] as number) / scaleOf(logScale, row));

  const everyRow = { rows: rows.map((row) => row.encoded), weights, width };
  const outcomes = rows.map((row) => row.exact);
  return {
    features,
    penalty,
    ...(halfLife ? { half_life_rows: halfLife } : {}),
    // A row tells a logistic fit at most a quarter of what it tells a linear one.
    ...(hasSpike ? { exact: fitLogistic(everyRow, outcomes, Math.max(1, penalty / 4)) } : {}),
    location,
    log_scale: logScale,
    residuals: residualTable(standardised, design.weights),
    weights: EDGES.slice(1).map((edge, slice) => Number((edge - (EDGES[slice] as number)).toFixed(3))),
    effect_covariance: effectCovariance(features, location, spread),
  };
}

function lossOf(fit: DurationRegression, { encoded, target, importance }: Row): number {
  const outcomes = logOutcomes(fit, encoded);
  return (
    importance * SCORED_SHARES.reduce((sum, share) => sum + pinballLoss(target, quantileOf(outcomes, share), share), 0)
  );
}

/** How well the settings predict later rows from earlier ones. */
function validationLoss(features: readonly Feature[], rows: readonly Row[], settings: Settings): number {
  const losses = SPLITS.flatMap(([from, to]) => {
    const cut = Math.round(from * rows.length);
    const fit = fitWith(features, rows.slice(0, cut), settings);
    return rows.slice(cut, Math.round(to * rows.length)).map((row) => lossOf(fit, row));
  });
  return losses.reduce((sum, loss) => sum + loss, 0);
}

/** Forgetting old rows leaves too few unless the half-life holds at least this many. */
const MIN_HALF_LIFE_ROWS = 60;

/** Learns from examples in time order, choosing how far to trust features and old rows by splits within them. */
export function fitRegression(examples: readonly Example[]): DurationRegression {
  const features = findFeatures(examples.map((example) => example.facts));
  const rows = examples.map(({ facts, ...outcome }) => ({ encoded: encode(features, facts), ...outcome }));
  const candidates = CANDIDATES.filter(({ halfLife }) => !halfLife || halfLife * rows.length >= MIN_HALF_LIFE_ROWS);
  const losses = candidates.map((settings) => validationLoss(features, rows, settings));
  const plainest = losses.findIndex((loss) => loss <= Math.min(...losses) * (1 + TOLERANCE));
  return fitWith(features, rows, candidates[Math.max(0, plainest)] as Settings);
}
