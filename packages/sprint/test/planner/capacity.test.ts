import { expect, test } from "vitest";
import { chanceOfOneSprint, forecast, item, past, project } from "./projects";

// With 40,000 iterations a share has a standard error of at most 0.0025.
const near = (actual: number, expected: number) => expect(Math.abs(actual - expected)).toBeLessThan(0.0125);

test("sprints are drawn evenly from the history, so the wait for a good one is geometric", async () => {
  const report = await forecast(project([item("a", 8)], { history: past(10, 5, 5, 5) }), { iterations: 40_000 });
  for (const [index, { probability }] of report.sprints.slice(0, 5).entries())
    near(probability, 1 - 0.75 ** (index + 1));
  expect(report.percentiles).toMatchObject({ 50: 3, 80: 6 });
});

test("without a sprint of the planned length, each week is drawn by itself", async () => {
  const history = past(
    { completed_story_points: 3, sprint_length_weeks: 1 },
    { completed_story_points: 18, sprint_length_weeks: 3 },
  );
  // Weeks of 3 and 6: only two good weeks make 10 or more.
  near(await chanceOfOneSprint(project([item("a", 10)], { history })), 0.25);
});

test("rows that vary little give a Poisson velocity", async () => {
  const plan = project([item("a", 3)], { history: past(3, 4, 5), velocity_model: "neg_binomial" });
  near(await chanceOfOneSprint(plan), 1 - Math.exp(-4) * (1 + 4 + 8));
});

test("rows that vary more give a negative binomial", async () => {
  // Mean 4 and sample variance 8 make the shape 4 and p a half: P(0), P(1), P(2) = 1/16, 2/16, 2.5/16.
  const plan = project([item("a", 3)], { history: past(2, 6), velocity_model: "neg_binomial" });
  near(await chanceOfOneSprint(plan), 1 - 5.5 / 16);
  expect((await forecast(plan)).historical_diagnostics.neg_binomial_params).toEqual({
    mu: 4,
    k: 4,
    overdispersed: true,
  });
});

test("a disruption draws a triangular multiplier", async () => {
  const volatility = {
    enabled: true,
    disruption_probability: 0.4,
    disruption_multiplier_low: 0.2,
    disruption_multiplier_expected: 0.6,
    disruption_multiplier_high: 1,
  };
  // The multiplier is below 0.5 with probability 0.3² / (0.8 × 0.4).
  near(await chanceOfOneSprint(project([item("a", 5)], { volatility_overlay: volatility })), 1 - 0.4 * (0.09 / 0.32));
  const report = await forecast(project([item("a", 1)], { volatility_overlay: volatility }), { iterations: 40_000 });
  near(report.disruption_statistics.observed_frequency, 0.4);
});

test("any sickness stops an item that needs the whole sprint", async () => {
  const sickness = { enabled: true, team_size: 3, probability_per_person_per_week: 0.1 };
  near(await chanceOfOneSprint(project([item("a", 10)], { sickness })), 0.9 ** 6);
});

test("an illness lasts a lognormal number of days, at most the sprint's", async () => {
  const history = past(10, 10);
  const oneWeek = (points: number, size: number, mu: number, probability: number) =>
    project([item("a", points)], {
      sprint_length_weeks: 1,
      history,
      sickness: { enabled: true, team_size: size, probability_per_person_per_week: probability, duration_log_mu: mu },
    });
  // 6 points need an illness of at most 2 of the 5 days, which is its median.
  near(await chanceOfOneSprint(oneWeek(6, 1, Math.log(2), 1)), 0.5);
  // However long it lasts, one of two people leaves half the capacity.
  near(await chanceOfOneSprint(oneWeek(5, 2, 10, 0.5)), 0.75);
});
