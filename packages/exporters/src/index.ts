export { analyticForecastCsv } from "./csv/analytic-forecast";
export { comparisonToCsv } from "./csv/comparison";
export { durationSamplesToCsv } from "./csv/duration-samples";
export { toCsv } from "./csv/forecast";
export { propagationCsv } from "./csv/propagation";
export { scheduleToCsv } from "./csv/schedule";
export { throughputToCsv } from "./csv/throughput";
export { toJson, toJsonChunks } from "./json";
