export { toCsv } from "./csv/forecast";
export { throughputToCsv } from "./csv/throughput";
export { toJson, toJsonChunks } from "./json";
