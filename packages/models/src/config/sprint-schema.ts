import { amountField, positiveField, probabilityField } from "../project/schema/estimate";
import * as field from "../schema/field";
import type { SprintDefaults } from "./config";
import { defaultConfig } from "./defaults";
import { section } from "./section";

export function sprintDefaultsSchema(): field.Schema<SprintDefaults> {
  const defaults = defaultConfig.sprint_defaults;
  const share = field.number({ above: 0, below: 1 });
  const bracket = field.record(
    {
      max_points: field.optional(
        positiveField(),
        "The largest item in the bracket. The last bracket may leave it out.",
      ),
      probability: field.required(probabilityField(), "The chance that such an item spills over."),
    },
    { name: "Bracket" },
  );
  const sickness = section(defaults.sickness, {
    enabled: [field.flag(), "Whether sickness lowers a sprint's capacity."],
    probability_per_person_per_week: [share, "The chance that a person falls ill in a week of a sprint."],
    duration_log_mu: [field.number(), "The mean of the logarithm of an illness's days."],
    duration_log_sigma: [positiveField(), "The standard deviation of that logarithm."],
  });
  return section(defaults, {
    planning_confidence_level: [share, "The confidence at which a commitment is advised."],
    removed_work_treatment: [
      field.oneOf(["churn_only", "reduce_backlog"]),
      "Whether work that is removed shrinks the backlog.",
    ],
    velocity_model: [
      field.oneOf(["empirical", "neg_binomial"]),
      "Draw past sprints as they were, or from a fitted distribution.",
    ],
    volatility_disruption_probability: [probabilityField(), "The chance that a sprint is disrupted."],
    volatility_disruption_multiplier_low: [amountField(), "The least multiplier of a disrupted sprint's capacity."],
    volatility_disruption_multiplier_expected: [amountField(), "The most likely such multiplier."],
    volatility_disruption_multiplier_high: [amountField(), "The greatest such multiplier."],
    spillover_model: [field.oneOf(["table", "logistic"]), "How an item's size gives its chance of spilling over."],
    spillover_size_reference_points: [positiveField(), "The size against which the logistic curve measures an item."],
    spillover_size_brackets: [
      field.list(bracket, { min: 1 }),
      "The table of chances, by rising size. It replaces the built-in one whole.",
    ],
    spillover_consumed_fraction_alpha: [
      positiveField(),
      "Alpha of the beta distribution of the share that a spilled item uses.",
    ],
    spillover_consumed_fraction_beta: [positiveField(), "Beta of that distribution."],
    spillover_logistic_slope: [positiveField(), "The logistic curve's slope over the logarithm of relative size."],
    spillover_logistic_intercept: [field.number(), "The log odds of spilling over at the reference size."],
    sickness: [sickness, "Sickness in sprints. The two duration keys also hold for a project's named people."],
  });
}
