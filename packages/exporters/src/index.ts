export { type CsvReport, toCsv, toCsvChunks } from "./csv/index";
export { toJson, toJsonChunks } from "./json";
