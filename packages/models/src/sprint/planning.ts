import type { CivilDate } from "../civil-time";

export type CapacityMode = "story_points" | "tasks";
export type VelocityModel = "empirical" | "neg_binomial";
export type RemovedWorkTreatment = "churn_only" | "reduce_backlog";

/** One past sprint. Only the figures in the unit of `capacity_mode` are used. */
export interface PastSprint {
  readonly sprint_id: string;
  /** The planned length when absent. */
  readonly sprint_length_weeks?: number;
  readonly committed_story_points?: number;
  readonly completed_story_points?: number;
  readonly spillover_story_points?: number;
  readonly added_story_points?: number;
  readonly removed_story_points?: number;
  readonly committed_tasks?: number;
  readonly completed_tasks?: number;
  readonly spillover_tasks?: number;
  readonly added_tasks?: number;
  readonly removed_tasks?: number;
  /** The share of the usual working time that the sprint had. 1 when absent. */
  readonly holiday_factor?: number;
  readonly start_date?: CivilDate;
  readonly end_date?: CivilDate;
  readonly team_size?: number;
  readonly notes?: string;
}

/** A file of past sprints, relative to the project file. `loadProject` puts its rows in its place. */
export interface SprintHistoryFile {
  readonly path: string;
  /** Recognised from the content when absent. */
  readonly format?: "csv" | "json";
}

/** Scales the capacity of one coming sprint, named by its number from the project's start or by its first day. */
export interface SprintOverride {
  readonly sprint_number?: number;
  readonly start_date?: CivilDate;
  readonly holiday_factor: number;
  readonly capacity_multiplier: number;
  readonly notes?: string;
}

export interface SprintVolatility {
  readonly enabled?: boolean;
  readonly disruption_probability?: number;
  readonly disruption_multiplier_low?: number;
  readonly disruption_multiplier_expected?: number;
  readonly disruption_multiplier_high?: number;
}

export interface SpilloverBracket {
  /** Inclusive. The last bracket may have no bound. */
  readonly max_points?: number;
  readonly probability: number;
}

export interface SprintSpillover {
  readonly enabled?: boolean;
  readonly model?: "table" | "logistic";
  readonly size_reference_points?: number;
  readonly size_brackets?: readonly SpilloverBracket[];
  readonly consumed_fraction_alpha?: number;
  readonly consumed_fraction_beta?: number;
  readonly logistic_slope?: number;
  readonly logistic_intercept?: number;
}

export interface SprintSickness {
  readonly enabled?: boolean;
  /** The project's `team_size` when absent. */
  readonly team_size?: number;
  readonly probability_per_person_per_week?: number;
  readonly duration_log_mu?: number;
  readonly duration_log_sigma?: number;
}

/** A project's `sprint_planning`. What it leaves out comes from the config's `sprint_defaults`. */
export interface SprintPlanning {
  readonly enabled?: boolean;
  readonly sprint_length_weeks: number;
  readonly capacity_mode: CapacityMode;
  readonly history: readonly PastSprint[] | SprintHistoryFile;
  readonly future_sprint_overrides: readonly SprintOverride[];
  readonly planning_confidence_level?: number;
  readonly removed_work_treatment?: RemovedWorkTreatment;
  readonly velocity_model?: VelocityModel;
  readonly volatility_overlay?: SprintVolatility;
  readonly spillover?: SprintSpillover;
  readonly sickness?: SprintSickness;
}
