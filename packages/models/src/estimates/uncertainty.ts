import type { Config } from "../config/config";
import type { Project } from "../project/project";
import type { Task, UncertaintyFactors } from "../project/task";

export const DEFAULT_LEVELS: Required<UncertaintyFactors> = {
  team_experience: "medium",
  requirements_maturity: "high",
  technical_complexity: "low",
  team_distribution: "colocated",
  integration_complexity: "low",
};

const FACTORS = Object.keys(DEFAULT_LEVELS) as (keyof UncertaintyFactors)[];

/** The product of a task's factors. Each level is the task's, else the project's, else the default. */
export function uncertaintyMultiplier(
  task: Pick<Task, "uncertainty_factors">,
  project: Pick<Project, "project">,
  config: Config,
): number {
  let product = 1;
  for (const factor of FACTORS) {
    const level =
      task.uncertainty_factors?.[factor] ?? project.project.uncertainty_factors?.[factor] ?? DEFAULT_LEVELS[factor];
    const multipliers: Readonly<Record<string, number>> = config.uncertainty_factors[factor];
    product *= multipliers[level] ?? 1;
  }
  return product;
}
