export { toCsv } from "./csv/forecast";
export { toJson, toJsonChunks } from "./json";
