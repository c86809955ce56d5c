import type { Feature } from "./learned-model";

/** The key of a task's original estimate among its data. */
export const ESTIMATE_FEATURE = "estimate_hours";

/** `Issue Type`, `issue-type` and `issue_type` are one feature. */
export function featureName(written: string): string {
  return written
    .normalize("NFC")
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join("_");
}

/** How many coefficients a feature takes. */
export function widthOf(feature: Feature): number {
  return feature.kind === "number" ? 1 : feature.values.length;
}
