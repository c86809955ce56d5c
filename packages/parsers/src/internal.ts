// What Ogive's own packages share. It is no public interface and may change in any release.

export { findConfig } from "./load-config";
