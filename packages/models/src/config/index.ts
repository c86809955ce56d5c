export type { Config, OutputFormat } from "./config";
export { defaultConfig } from "./defaults";
