import { OgiveError } from "@ogive/models";
import type { NetworkFlags } from "../flags/network";
import type { PlanFlags } from "../flags/plan";
import { handBackStdin } from "./read";

export interface ByKind<Result> {
  readonly plan: () => Promise<Result>;
  readonly network: () => Promise<Result>;
  readonly config?: () => Promise<Result>;
}

/** Takes a file for a plan, unless a flag or the reader says otherwise. */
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
    if (file === "-") handBackStdin();
    if (first?.code === "is-network") return read.network();
    if (first?.code === "is-config" && read.config) return read.config();
    throw error;
  }
}
