import type { CivilDate } from "../civil-time";
import type { CapacityMode, RemovedWorkTreatment, VelocityModel } from "../sprint/planning";

// Work is in units: story points or tasks, as `capacity_mode` says. Records by level have keys such as "80".

export interface SprintStatistics {
  readonly mean: number;
  readonly median: number;
  readonly std_dev: number;
  readonly min: number;
  readonly max: number;
  readonly coefficient_of_variation: number;
}

export interface SprintSpread {
  readonly mean: number;
  readonly median: number;
  readonly p80: number;
  readonly p90: number;
  readonly max: number;
}

export interface SprintHistoryDiagnostics {
  /** With `weekly_fallback` no past sprint has the planned length, and the series are in units a week. */
  readonly sampling_mode: `${"" | "neg_binomial_"}${"matching_cadence" | "weekly_fallback"}`;
  readonly velocity_model: VelocityModel;
  readonly observation_count: number;
  readonly series_statistics: Readonly<
    Record<"completed_units" | "spillover_units" | "added_units" | "removed_units", SprintStatistics>
  >;
  readonly ratios: Readonly<
    Record<
      "spillover_ratio" | "scope_addition_ratio" | "scope_removal_ratio",
      SprintStatistics & { readonly percentiles: Readonly<Record<string, number>> }
    >
  >;
  /** Pearson's, by pairs such as `completed_units|added_units`; 0 when a series is constant. */
  readonly correlations: Readonly<Record<string, number>>;
  /** The fit of `neg_binomial`. Without a shape `k` it is a Poisson distribution. */
  readonly neg_binomial_params?: { readonly mu: number; readonly k: number | null; readonly overdispersed: boolean };
  readonly sickness: {
    readonly enabled: boolean;
    readonly team_size: number | null;
    readonly probability_per_person_per_week: number;
    readonly duration_log_mu: number;
    readonly duration_log_sigma: number;
  };
}

export interface SprintReportOverride {
  readonly sprint_number: number | null;
  readonly start_date: CivilDate | null;
  readonly holiday_factor: number;
  readonly capacity_multiplier: number;
  readonly effective_multiplier: number;
  readonly notes: string | null;
}

/** Every past sprint as it was recorded, without correction for holidays or length. */
export interface HistoricBase {
  readonly capacity_mode: CapacityMode;
  readonly unit_label: CapacityMode;
  readonly rows: readonly {
    readonly sprint_id: string;
    readonly end_date: CivilDate | null;
    readonly sprint_length_weeks: number;
    /** As recorded, else completed + spillover + removed. */
    readonly committed: number;
    readonly completed: number;
    readonly spillover: number;
    readonly added: number;
    readonly removed: number;
    readonly completion_rate: number;
  }[];
  readonly summary: {
    readonly observation_count: number;
    readonly mean_committed: number;
    readonly mean_completed: number;
    readonly mean_completion_rate: number;
    readonly std_committed: number;
    readonly std_completed: number;
    readonly min_completed: number;
    readonly max_completed: number;
  };
}

/** The outlook at the end of one coming sprint. */
export interface SprintOutlook {
  /** Counted from the project's start. */
  readonly sprint_number: number;
  /** Its last working day. */
  readonly end_date: CivilDate;
  /** The chance that all work is done by then. */
  readonly probability: number;
  /**
   * The burn-up: how much of the backlog is done in at least 10, 20, 50, 80 and 90% of iterations, so "90" is the low
   * edge of the band. An item counts in full once it is done, and every level ends at `backlog.units`.
   */
  readonly done: Readonly<Record<string, number>>;
}

/** The `sprint_planning` section of a forecast. */
export interface SprintReport {
  readonly project_name: string;
  readonly iterations: number;
  readonly random_seed: number;
  readonly sprint_length_weeks: number;
  readonly capacity_mode: CapacityMode;
  /** What is left to do. */
  readonly backlog: { readonly items: number; readonly units: number };
  /** Where the forecast begins: sprint 1, or the one that holds the status date. Sprint counts start from it. */
  readonly first_sprint: { readonly sprint_number: number; readonly start_date: CivilDate };
  /** Of the number of sprints needed. */
  readonly statistics: SprintStatistics;
  readonly percentiles: Readonly<Record<string, number>>;
  /** The last working day of the last sprint. */
  readonly date_percentiles: Readonly<Record<string, CivilDate>>;
  readonly sprint_count_confidence_intervals: Readonly<
    Record<string, { readonly sprints: number; readonly delivery_date: CivilDate }>
  >;
  /** Every sprint up to the last that any iteration needed. */
  readonly sprints: readonly SprintOutlook[];
  readonly planning_confidence_level: number;
  /** Units to commit to in one sprint. */
  readonly planned_commitment_guidance: number;
  readonly removed_work_treatment: RemovedWorkTreatment;
  /** Of each iteration's most units carried from one sprint to the next. */
  readonly carryover_statistics: SprintSpread;
  readonly spillover_statistics: { readonly enabled: boolean; readonly aggregate_spillover_rate: SprintSpread };
  readonly disruption_statistics: {
    readonly enabled: boolean;
    readonly configured_probability: number;
    /** The share of iterations with at least one disruption. */
    readonly observed_frequency: number;
  };
  /** Plain percentiles of all units delivered: added work included, and of a spilled item only its last part. */
  readonly burnup_percentiles: readonly {
    readonly sprint_number: number;
    readonly p50: number;
    readonly p80: number;
    readonly p90: number;
  }[];
  readonly historical_diagnostics: SprintHistoryDiagnostics;
  readonly future_sprint_overrides: readonly SprintReportOverride[];
  /** `notes` says in sentences what the forecast takes for granted and what it leaves out. */
  readonly planning_assumptions: {
    readonly future_sprint_overrides: readonly SprintReportOverride[];
    readonly notes: string;
  };
  // mcprojsim's export has these three parts of the diagnostics a second time.
  readonly historical_series_statistics: SprintHistoryDiagnostics["series_statistics"];
  readonly ratio_summaries: SprintHistoryDiagnostics["ratios"];
  readonly historical_correlations: SprintHistoryDiagnostics["correlations"];
  /** `simulate` shows it only with `--include-historic-base`. */
  readonly historic_base?: HistoricBase;
}
