import { type Project, parseProject } from "@ogive/models";
import { type Random, seededRandom } from "../random";

const POOLS = ["R1", "R2", "R3", "R4"];
const SETTINGS = { name: "Generated", start_date: "2027-01-04" };

/** One to three links to recent tasks, which gives a network about as dense as PSPLIB's. */
function predecessors(index: number, count: number, random: Random): string[] {
  if (index < 3) return [];
  const reach = Math.min(index, count / 3);
  return [...new Set(Array.from({ length: random.integer(1, 3) }, () => `t${index - random.integer(1, reach)}`))];
}

/** Tasks of 1 to 10 hours on four scarce pools, in the manner of ProGen (Kolisch and others 1995). */
export function pooledPlan(count: number, seed: number): Project {
  const random = seededRandom(seed * 7919 + count);
  const usage = random.pick([0.5, 0.75, 1]);
  const tasks = Array.from({ length: count }, (_, index) => {
    const used = POOLS.filter(() => random.between(0, 1) < usage);
    return {
      id: `t${index}`,
      estimate: random.integer(1, 10),
      dependencies: predecessors(index, count, random),
      demands: Object.fromEntries(used.map((pool) => [pool, random.integer(1, 10)])),
    };
  });
  const pools = POOLS.map((id) => ({ id, capacity: Math.round(10 + usage * count ** 0.5 * random.between(1, 2)) }));
  return parseProject({ project: SETTINGS, pools, tasks });
}

/** Eight people in three trades. Every task takes each of them a whole number of hours, as CP-SAT needs. */
export function staffedPlan(count: number, seed: number): Project {
  const random = seededRandom(seed * 104_729 + count);
  const trades = ["back", "front", "test"];
  const resources = Array.from({ length: 8 }, (_, index) => ({
    name: `p${index}`,
    productivity_level: random.pick([0.5, 0.75, 1, 1.5]),
    groups: [...new Set([trades[index % trades.length] as string, random.pick(trades)])],
  }));
  const tasks = Array.from({ length: count }, (_, index) => ({
    id: `t${index}`,
    estimate: 3 * random.integer(1, 12),
    dependencies: predecessors(index, count, random),
    groups: [random.pick(trades)],
  }));
  return parseProject({ project: SETTINGS, resources, tasks });
}
