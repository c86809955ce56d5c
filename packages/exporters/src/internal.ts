// What Ogive's own packages share. It is no public interface and may change in any release.

export { isSavedRun } from "./saved-run/container";
