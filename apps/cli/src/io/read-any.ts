import { OgiveError } from "@ogive/models";
import type { NetworkFlags } from "../flags/network";
import type { PlanFlags } from "../flags/plan";

export interface ByKind<Result> {
  readonly plan: () => Promise<Result>;
  readonly network: () => Promise<Result>;
  readonly config?: () => Promise<Result>;
}

/** Takes a file for a plan, unless a flag or the reader says otherwise. Standard input cannot be read a second time. */
export async function byKind<Result>(
  file: string,
  flags: PlanFlags & NetworkFlags,
  read: ByKind<Result>,
): Promise<Result> {
  const networkFlag = flags.delays ?? flags.date ?? flags.reserve ?? flags.headway ?? flags.turnaround;
  if (networkFlag !== undefined || /^(?:network|gtfs)$/i.test(flags.from ?? "")) return read.network();
  try {
    return await read.plan();
  } catch (error) {
    const [first] = error instanceof OgiveError ? error.diagnostics : [];
    if (first?.code === "is-network") {
      if (file === "-") throw new OgiveError([{ ...first, hint: "Add --from network." }]);
      return read.network();
    }
    if (first?.code === "is-config" && file !== "-" && read.config) return read.config();
    throw error;
  }
}
