import type { Config, ThreePoints, TShirtSize } from "./config";

type Triple = readonly [low: number, expected: number, high: number];

function points([low, expected, high]: Triple): ThreePoints {
  return { low, expected, high };
}

function sizes(xs: Triple, s: Triple, m: Triple, l: Triple, xl: Triple, xxl: Triple): Record<TShirtSize, ThreePoints> {
  return { XS: points(xs), S: points(s), M: points(m), L: points(l), XL: points(xl), XXL: points(xxl) };
}

/** The settings that hold without a config file. They equal mcprojsim's, so that its projects forecast alike. */
export const defaultConfig: Config = {
  uncertainty_factors: {
    team_experience: { high: 0.9, medium: 1, low: 1.3 },
    requirements_maturity: { high: 1, medium: 1.15, low: 1.4 },
    technical_complexity: { low: 1, medium: 1.2, high: 1.5 },
    team_distribution: { colocated: 1, distributed: 1.25 },
    integration_complexity: { low: 1, medium: 1.15, high: 1.35 },
  },
  t_shirt_sizes: {
    bug: sizes([0.5, 1, 4], [1, 3, 10], [3, 8, 24], [8, 20, 60], [20, 40, 100], [40, 80, 200]),
    story: sizes([3, 5, 15], [5, 16, 40], [40, 60, 120], [160, 240, 500], [320, 400, 750], [400, 500, 1200]),
    epic: sizes([20, 40, 60], [60, 120, 170], [120, 240, 400], [290, 480, 700], [600, 1000, 1500], [1200, 2000, 3200]),
    business: sizes(
      [400, 800, 2000],
      [800, 2000, 5000],
      [2000, 4000, 10_000],
      [4000, 8000, 20_000],
      [8000, 16_000, 40_000],
      [16_000, 32_000, 80_000],
    ),
    initiative: sizes(
      [2000, 4000, 10_000],
      [4000, 10_000, 25_000],
      [10_000, 20_000, 50_000],
      [20_000, 40_000, 100_000],
      [40_000, 80_000, 200_000],
      [80_000, 160_000, 400_000],
    ),
  },
  t_shirt_size_default_category: "story",
  t_shirt_size_unit: "hours",
  story_points: {
    1: points([0.5, 1, 3]),
    2: points([1, 2, 4]),
    3: points([1.5, 3, 5]),
    5: points([3, 5, 8]),
    8: points([5, 8, 15]),
    13: points([8, 13, 21]),
    21: points([13, 21, 34]),
  },
  story_point_unit: "days",
  simulation: { default_iterations: 10_000, max_stored_critical_paths: 20 },
  lognormal: { high_percentile: 95 },
  output: {
    formats: ["json", "csv", "html"],
    include_histogram: true,
    histogram_bins: 50,
    critical_path_report_limit: 2,
  },
  staffing: {
    min_individual_productivity: 0.25,
    experience_profiles: {
      senior: { productivity_factor: 1, communication_overhead: 0.04 },
      mixed: { productivity_factor: 0.85, communication_overhead: 0.06 },
      junior: { productivity_factor: 0.65, communication_overhead: 0.08 },
    },
  },
  constrained_scheduling: { sickness_prob: 0, assignment_mode: "greedy_single_pass", pass1_iterations: 1000 },
  sprint_defaults: {
    planning_confidence_level: 0.8,
    removed_work_treatment: "churn_only",
    velocity_model: "empirical",
    volatility_disruption_probability: 0,
    volatility_disruption_multiplier_low: 1,
    volatility_disruption_multiplier_expected: 1,
    volatility_disruption_multiplier_high: 1,
    spillover_model: "table",
    spillover_size_reference_points: 5,
    spillover_size_brackets: [
      { max_points: 2, probability: 0.05 },
      { max_points: 5, probability: 0.12 },
      { max_points: 8, probability: 0.25 },
      { probability: 0.4 },
    ],
    spillover_consumed_fraction_alpha: 3.25,
    spillover_consumed_fraction_beta: 1.75,
    spillover_logistic_slope: 1.9,
    spillover_logistic_intercept: -1.9924301646902063,
    sickness: {
      enabled: false,
      probability_per_person_per_week: 0.058,
      // biome-ignore lint/suspicious/noApproximativeNumericConstant: the default is this rounded figure, not ln 2.
      duration_log_mu: 0.693,
      duration_log_sigma: 0.75,
    },
  },
  cost: { currency: "EUR", overhead_rate: 0, include_in_output: true, fx_url: "https://api.frankfurter.dev" },
};
