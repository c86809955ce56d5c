export type { Config, OutputFormat } from "./config";
export { defaultConfig } from "./defaults";
export { type ParseConfigOptions, parseConfig } from "./parse";
