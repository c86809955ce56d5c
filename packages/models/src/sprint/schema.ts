import * as field from "../schema/field";
import { isMapping } from "../schema/notes";
import { once } from "../schema/once";
import type {
  PastSprint,
  SprintHistoryFile,
  SprintPlanning,
  SprintSickness,
  SprintSpillover,
  SprintVolatility,
} from "./planning";

const LONGEST_SPRINT_WEEKS = 520;
const LARGEST_TEAM = 10_000;

const weeks = (): field.Schema<number> => field.number({ whole: true, min: 1, max: LONGEST_SPRINT_WEEKS });
const teamSize = (): field.Schema<number> => field.number({ whole: true, min: 1, max: LARGEST_TEAM });
const probability = (): field.Schema<number> => field.number({ min: 0, max: 1 });
const positive = (): field.Schema<number> => field.number({ above: 0 });

export const pastSprintSchema = once((): field.Schema<PastSprint> => {
  const points = field.number({ min: 0 });
  const tasks = field.number({ min: 0, whole: true });
  return field.record(
    {
      sprint_id: field.required(field.id(), "The sprint's name or number."),
      sprint_length_weeks: field.optional(weeks(), "Its length, if not the planned one."),
      committed_story_points: field.optional(points, "Points planned at its start. Only the historic base shows them."),
      completed_story_points: field.optional(points, "Points finished."),
      spillover_story_points: field.optional(points, "Points left unfinished at its end."),
      added_story_points: field.optional(points, "Points added while it ran."),
      removed_story_points: field.optional(points, "Points taken out while it ran."),
      committed_tasks: field.optional(tasks, "Tasks planned at its start. Only the historic base shows them."),
      completed_tasks: field.optional(tasks, "Tasks finished."),
      spillover_tasks: field.optional(tasks, "Tasks left unfinished at its end."),
      added_tasks: field.optional(tasks, "Tasks added while it ran."),
      removed_tasks: field.optional(tasks, "Tasks taken out while it ran."),
      holiday_factor: field.optional(
        field.number({ above: 0, max: 2, hundredPercent: 1 }),
        "The share of the usual working time that it had. Completed and spilled work are divided by this.",
      ),
      start_date: field.optional(field.date(), "Its first day."),
      end_date: field.optional(field.date(), "Its last day."),
      team_size: field.optional(teamSize(), "For the record; velocity is not scaled by it."),
      notes: field.optional(field.text(), "Free text."),
    },
    {
      expected: "a past sprint, such as {sprint_id: 12, completed_story_points: 30}",
      aliases: {
        sprintUniqueID: "sprint_id",
        sprint: "sprint_id",
        addedIntraSprint_StoryPoints: "added_story_points",
        removedInSprint_StoryPoints: "removed_story_points",
        spilledOver_StoryPoints: "spillover_story_points",
      },
      confusions: {
        id: "sprint_id",
        name: "sprint_id",
        velocity: "completed_story_points",
        completed: "completed_story_points",
        spillover: "spillover_story_points",
        added: "added_story_points",
        removed: "removed_story_points",
        weeks: "sprint_length_weeks",
      },
    },
  );
});

function history(): field.Schema<SprintPlanning["history"]> {
  const file: field.Schema<SprintHistoryFile> = field.record(
    {
      path: field.required(field.text(), "The file, relative to the project file."),
      format: field.optional(field.oneOf(["csv", "json"]), "Recognised from the content when absent."),
    },
    { expand: (path) => ({ path }), shortForms: ["string"] },
  );
  const isFile = (input: unknown): boolean => isMapping(input) || typeof input === "string";
  return field.either([field.list(pastSprintSchema()), file], (input) => (isFile(input) ? 1 : 0));
}

function overrides(): field.Schema<SprintPlanning["future_sprint_overrides"]> {
  return field.list(
    field.record({
      sprint_number: field.optional(
        field.number({ whole: true, min: 1 }),
        "The sprint, counted from the project's start.",
      ),
      start_date: field.optional(field.date(), "Or its first day."),
      holiday_factor: field.withDefault(
        field.number({ min: 0, max: 2, hundredPercent: 1 }),
        1,
        "The share of the usual working time that it has.",
      ),
      capacity_multiplier: field.withDefault(
        field.number({ min: 0, hundredPercent: 1 }),
        1,
        "Any other change to its capacity.",
      ),
      notes: field.optional(field.text(), "Free text."),
    }),
  );
}

function volatility(): field.Schema<SprintVolatility> {
  const multiplier = field.number({ min: 0, hundredPercent: 1 });
  return field.record({
    enabled: field.optional(field.flag(), "Whether sprints can be disrupted."),
    disruption_probability: field.optional(probability(), "The chance for each sprint."),
    disruption_multiplier_low: field.optional(
      multiplier,
      "The least share of its capacity that a disrupted sprint keeps.",
    ),
    disruption_multiplier_expected: field.optional(multiplier, "The most likely share."),
    disruption_multiplier_high: field.optional(multiplier, "The greatest share."),
  });
}

function spillover(): field.Schema<SprintSpillover> {
  const bracket = field.record({
    max_points: field.optional(positive(), "The largest item of the bracket. The last needs none."),
    probability: field.required(probability(), "The chance that such an item spills."),
  });
  return field.record({
    enabled: field.optional(field.flag(), "Whether a pulled item can stay unfinished."),
    model: field.optional(field.oneOf(["table", "logistic"]), "How an item's points give its chance of spilling."),
    size_reference_points: field.optional(positive(), "The size at which the logistic curve takes its intercept."),
    size_brackets: field.optional(field.list(bracket, { min: 1 }), "The table, by rising size."),
    consumed_fraction_alpha: field.optional(positive(), "α of the Beta share of its size that a spilling item uses."),
    consumed_fraction_beta: field.optional(positive(), "β of that share."),
    logistic_slope: field.optional(positive(), "Log-odds gained as the logarithm of the size grows by 1."),
    logistic_intercept: field.optional(field.number(), "Log-odds at the reference size."),
  });
}

function sickness(): field.Schema<SprintSickness> {
  return field.record({
    enabled: field.optional(field.flag(), "Whether sickness lowers capacity."),
    team_size: field.optional(teamSize(), "The project's team_size when absent."),
    probability_per_person_per_week: field.optional(probability(), "The chance of falling ill in a week."),
    duration_log_mu: field.optional(field.number(), "μ of the lognormal number of days ill."),
    duration_log_sigma: field.optional(positive(), "Its σ."),
  });
}

export const sprintPlanningSchema = once(
  (): field.Schema<SprintPlanning> =>
    field.record({
      enabled: field.optional(field.flag(), "Whether to forecast sprints."),
      sprint_length_weeks: field.required(weeks(), "The length of the coming sprints."),
      capacity_mode: field.required(
        field.oneOf(["story_points", "tasks"], { points: "story_points", items: "tasks" }),
        "What capacity is counted in.",
      ),
      history: field.withDefault(history(), [], "At least two past sprints, or the CSV or JSON file that holds them."),
      planning_confidence_level: field.optional(
        field.number({ above: 0, below: 1 }),
        "The confidence of the commitment advised.",
      ),
      removed_work_treatment: field.optional(
        field.oneOf(["churn_only", "reduce_backlog"]),
        "Whether removed work only lowers the commitment, or also offsets added work.",
      ),
      velocity_model: field.optional(
        field.oneOf(["empirical", "neg_binomial"], { negative_binomial: "neg_binomial" }),
        "Draw past sprints as they were, or from a distribution fitted to them.",
      ),
      future_sprint_overrides: field.withDefault(overrides(), [], "Changes to the capacity of single sprints."),
      volatility_overlay: field.optional(volatility(), "Disruptions that take part of a sprint."),
      spillover: field.optional(spillover(), "Items that are pulled and not finished."),
      sickness: field.optional(sickness(), "Sickness in the team."),
    }),
);
