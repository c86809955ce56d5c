// What Ogive's own packages share. It is no public interface and may change in any release.
export * from "./civil-time";
export { type Place, problem, refuse, warning } from "./diagnostics";
export * from "./limits";
export * from "./network/internal";
export * from "./sprint/internal";
export * from "./statistics";
export * from "./units";
export * from "./work-calendar";
