/** Successors in compressed rows: those of node `n` are `targets[offsets[n]]` up to `targets[offsets[n + 1]]`. */
function compress(
  nodeCount: number,
  from: readonly number[],
  to: readonly number[],
): { offsets: Int32Array; targets: Int32Array } {
  const offsets = new Int32Array(nodeCount + 1);
  for (const node of from) offsets[node] = (offsets[node] as number) + 1;
  for (let node = 1; node <= nodeCount; node++)
    offsets[node] = (offsets[node] as number) + (offsets[node - 1] as number);
  const targets = new Int32Array(from.length);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    const slot = (offsets[from[edge] as number] as number) - 1;
    offsets[from[edge] as number] = slot;
    targets[slot] = to[edge] as number;
  }
  return { offsets, targets };
}

const UNSEEN = -1;
const DONE = -2;

/**
 * Cycles that share no node, each in the order of its edges; at least one if the graph has any. It searches depth first
 * on a stack of its own, in time linear in the graph.
 */
export function findCycles(nodeCount: number, from: readonly number[], to: readonly number[]): number[][] {
  const { offsets, targets } = compress(nodeCount, from, to);
  const nextEdge = offsets.slice();
  const depthOf = new Int32Array(nodeCount).fill(UNSEEN);
  const cycles: number[][] = [];
  for (let root = 0; root < nodeCount; root++) {
    if (depthOf[root] !== UNSEEN) continue;
    const trail = [root];
    depthOf[root] = 0;
    // The trail below this depth may hold nodes of a cycle that is already listed.
    let spent = 0;
    while (trail.length > 0) {
      const node = trail[trail.length - 1] as number;
      const edge = nextEdge[node] as number;
      if (edge === offsets[node + 1]) {
        depthOf[trail.pop() as number] = DONE;
        spent = Math.min(spent, trail.length);
        continue;
      }
      nextEdge[node] = edge + 1;
      const target = targets[edge] as number;
      const depth = depthOf[target] as number;
      if (depth === UNSEEN) depthOf[target] = trail.push(target) - 1;
      else if (depth >= spent) {
        cycles.push(trail.slice(depth));
        spent = trail.length;
      }
    }
  }
  return cycles;
}
