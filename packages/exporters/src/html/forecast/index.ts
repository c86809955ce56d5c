import type { ForecastReport } from "@ogive/models";
import { number, shortDate } from "../../charts/kit/format";
import type { Page } from "../kit/page";
import { costSection } from "./cost";
import { driverSection, riskSection } from "./drivers";
import { finishSection, percentileSection } from "./finish";
import { answer, opening } from "./opening";
import { ganttSection, graphSection, pathSection } from "./plan";
import { historicBaseSection, sprintSection } from "./sprints";
import { taskSection } from "./tasks";
import { dispatchSection, peopleSection, staffingSection } from "./team";

export function forecastPage(report: ForecastReport): Page {
  const { project, simulation } = report;
  return {
    kind: project.status_date ? `Forecast as of ${shortDate(project.status_date)}` : "Forecast",
    name: project.name,
    answer: answer(report),
    opening: opening(report),
    // The opening already says when there is no spread.
    warnings: report.warnings.filter(({ code }) => code !== "no-spread").map(({ message }) => message),
    sections: [
      finishSection(report),
      percentileSection(report),
      ganttSection(report),
      graphSection(report),
      driverSection(report),
      riskSection(report),
      pathSection(report),
      taskSection(report),
      staffingSection(report),
      peopleSection(report),
      dispatchSection(report),
      costSection(report),
      sprintSection(report.sprint_planning),
      historicBaseSection(report.sprint_planning),
    ],
    assumptions: report.assumptions,
    run: [
      ["Start", shortDate(project.start_date)],
      ["Tasks", number(project.num_tasks)],
      ["Iterations", `${number(simulation.iterations)}${simulation.sampling === "lhs" ? ", by Latin hypercube" : ""}`],
      ["Seed", `${simulation.random_seed}`],
      ["Made", `${shortDate(simulation.date.slice(0, 16))} UTC`],
    ],
    version: simulation.ogive_version,
  };
}
