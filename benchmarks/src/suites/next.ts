import { recommendNext } from "@ogive/analyzers";
import { simulate } from "@ogive/core";
import { parseProject } from "@ogive/models";
import { bestSeconds } from "../measure";
import { assertAgree, type Suite } from "../suite";
import { plainPlan } from "../workloads/plans";

const CANDIDATES = 30;
const SETS = CANDIDATES + (CANDIDATES * (CANDIDATES - 1)) / 2;

export const suite: Suite = async function* () {
  const project = parseProject(plainPlan(100, CANDIDATES));
  const run = { iterations: 10_000, seed: 1, threads: 2 };
  const searching = await bestSeconds(2, async () => {
    const { sets } = await recommendNext(project, { ...run, max: 2 });
    assertAgree("Sets scored", sets.length, SETS, 0);
  });
  // The cheapest run that gives float, so the search gains nothing from the analysis that it leaves out.
  const running = await bestSeconds(2, async () => {
    for (let set = 0; set < SETS; set++) await simulate(project, { ...run, detail: "means" });
  });
  yield {
    name: `next: ${CANDIDATES} candidates in sets of up to 2, over one run for each set`,
    value: searching / running,
    unit: "times",
    atMost: 1.5,
    detail: `${SETS} sets, 100 tasks, 10,000 iterations: ${searching.toFixed(2)} s against ${running.toFixed(2)} s`,
  };
};
