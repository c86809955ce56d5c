import { loadProject } from "@ogive/parsers";
import { assertSameMean, furtherIteration, microseconds, type PeerTiming } from "../iteration-cost";
import { runPeer } from "../peers";
import type { Suite } from "../suite";
import { linkedPlan, plainPlan, planFile } from "../workloads/plans";

export const suite: Suite = async function* () {
  const file = planFile("plain", plainPlan(1000));
  const project = await loadProject(file);
  const numpy = runPeer<PeerTiming>("mcprojsim", "numpy_forecast.py", [file]);
  const mcprojsim = runPeer<PeerTiming>("mcprojsim", "mcprojsim_forecast.py", [file]);
  const finishes = await furtherIteration(project, 1_000_000, { threads: 1, detail: "totals" });
  const whole = await furtherIteration(project, 500_000, { threads: 2 });
  assertSameMean("Mean finish beside NumPy", finishes.results.durations.values, numpy);
  assertSameMean("Mean finish beside mcprojsim", whole.results.durations.values, mcprojsim);

  for (const [name, ours, peer, atLeast] of [
    ["finish times, one thread, against NumPy", finishes, numpy, 8],
    ["whole analysis, two threads, against mcprojsim", whole, mcprojsim, 1000],
    ["whole analysis, two threads, against NumPy", whole, numpy, 3],
  ] as const) {
    const detail = `a further iteration: ${microseconds(ours)} against ${microseconds(peer)}`;
    yield { name: `1,000 tasks, ${name}`, value: peer.secondsEach / ours.secondsEach, unit: "times", atLeast, detail };
  }

  const linked = await furtherIteration(await loadProject(planFile("linked", linkedPlan(1000))), 100_000, {
    threads: 2,
  });
  yield {
    name: "1,000 tasks with mixed links and three calendars, over the plain plan",
    value: linked.secondsEach / whole.secondsEach,
    unit: "times",
    atMost: 10,
    detail: `a further iteration: ${microseconds(linked)} against ${microseconds(whole)}`,
  };
};
