import fc from "fast-check";
import { expect, test } from "vitest";
import { recommendNext } from "../../src/index";
import { planOf } from "../plans";

const PROGRESS = {
  unstarted: {},
  open: { actual_start: "2026-03-02" },
  done: { actual_start: "2026-03-02", actual_finish: "2026-03-03" },
  milestone: { estimate: undefined, milestone: true },
};
const link = fc.record({ to: fc.nat(), type: fc.constantFrom("FS", "SS", "FF", "SF") });
const links = fc.array(link, { maxLength: 2 });
const work = fc.record({ links, progress: fc.constantFrom("unstarted", ...Object.keys(PROGRESS)) });
const phases = fc.array(fc.record({ links, work: fc.array(work, { minLength: 1, maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 4,
});

/** Each phase is a summary, and links lead only to what comes earlier. */
function tasksOf(drawn) {
  const tasks = [];
  const earlier = (wanted) =>
    tasks.length === 0
      ? []
      : [...new Map(wanted.map(({ to, type }) => [tasks[to % tasks.length].id, type]))].map(([task, type]) => ({
          task,
          type,
        }));
  for (const [place, phase] of drawn.entries()) {
    const summary = { id: `s${place}`, dependencies: earlier(phase.links) };
    for (const { links: own, progress } of phase.work)
      tasks.push({
        id: `t${tasks.length}`,
        parent: summary.id,
        estimate: "2/4/9 days",
        dependencies: earlier(own),
        ...PROGRESS[progress],
      });
    tasks.push(summary);
  }
  return tasks;
}

test("whatever the links and progress, a chosen task is unstarted and does start now", async () => {
  const rule = fc.constantFrom("continue", "wait", "ignore_links");
  const property = fc.asyncProperty(phases, rule, fc.boolean(), async (drawn, outOfSequence, batchWait) => {
    const plan = planOf({
      project: { status_date: "2026-03-04", out_of_sequence: outOfSequence },
      tasks: tasksOf(drawn),
    });
    const score = ({ tasks, unfinished }) => {
      for (const task of tasks) {
        expect(task.actual_start).toBeUndefined();
        expect(unfinished.find((row) => row.task === task).result.start.mean).toBeCloseTo(16, 2);
      }
      return 0;
    };
    const report = await recommendNext(plan, { iterations: 16, seed: 1, threads: 1, batchWait, score });
    expect(report.sets).toHaveLength(report.candidates.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 130 });
});
