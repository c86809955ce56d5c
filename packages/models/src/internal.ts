// What Ogive's own packages share. It is no public interface and may change in any release.
export * from "./civil-time";
export type { ExperienceProfile, SprintDefaults, ThreePoints, TShirtSize } from "./config/config";
export { type Place, problem, refuse, warning } from "./diagnostics";
export { mostLikely } from "./estimates/most-likely";
export { distributionNameOf, resolveFactor } from "./estimates/resolve";
export { readSize } from "./estimates/sizes";
export { uncertaintyMultiplier } from "./estimates/uncertainty";
export * from "./limits";
export * from "./network/internal";
export { byCodePoint, eligiblePeople, peopleOf } from "./project/people";
export { listOf, quote } from "./prose";
export * from "./sprint/internal";
export * from "./statistics";
export { didYouMean, suggest } from "./suggest";
export * from "./units";
export * from "./work-calendar";
