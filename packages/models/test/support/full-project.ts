import type { ProjectInput } from "../../src/index";

/** Uses every section and most fields. */
export const FULL_PROJECT = {
  project: {
    name: "Depot",
    start_date: "2027-03-01",
    status_date: "2027-03-10",
    team_size: 3,
    correlation: 0.3,
    currency: "EUR",
    default_hourly_rate: 80,
    secondary_currencies: ["SEK"],
    fx_rates: { SEK: 11.2 },
    uncertainty_factors: { team_experience: "low" },
  },
  calendars: [
    { id: "default", work_times: ["08:00-12:00", "13:00-17:00"], holidays: ["2027-03-26"] },
    {
      id: "late",
      work_times: { monday: ["14:00-22:00"] },
      exceptions: [{ from: "2027-04-03", work_times: ["10:00-14:00"] }],
    },
  ],
  resources: ["amy", { name: "bo", calendar: "late", groups: ["steel"], productivity_level: "0.8/1/1.1" }],
  pools: [{ id: "crane", capacity: 2 }],
  tasks: [
    { id: "survey", estimate: "2 days", actual_start: "2027-03-01", actual_finish: "2027-03-03" },
    { id: "shell", dependencies: ["survey"], deadline: { date: "2027-06-01", std_dev: "3 days" } },
    { id: "slab", parent: "shell", estimate: "3/5/9 days", actual_start: "2027-03-04", remaining: "1-2 days" },
    {
      id: "frame",
      parent: "shell",
      estimate: { distribution: "pert", low: 4, expected: 6, high: 12, unit: "days" },
      dependencies: [{ task: "slab", type: "SS", lag: "3 elapsed days" }],
      groups: ["steel"],
      demands: { crane: 1 },
      tags: ["outdoor"],
      risks: [{ id: "wind", probability: 0.2, impact: "20%", cost_impact: 500 }],
    },
    {
      id: "doors",
      estimate: "epic.S",
      resources: ["amy"],
      not_before: "2027-04-01",
      data: { supplier: "new", count: 4 },
    },
    { id: "open", milestone: true, dependencies: ["shell", "doors"] },
  ],
  project_risks: [{ id: "permit", probability: 0.1, impact: "1/2/4 weeks" }],
  risk_drivers: [{ id: "rain", probability: 0.4, factor: "1/1.2/1.5", tags: ["outdoor"] }],
  sprint_planning: {
    enabled: true,
    sprint_length_weeks: 2,
    capacity_mode: "tasks",
    history: [
      { sprint_id: "1", completed_tasks: 3 },
      { sprint_id: "2", completed_tasks: 4 },
    ],
  },
} satisfies ProjectInput;
