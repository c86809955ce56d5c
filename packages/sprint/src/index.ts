export { type SprintOptions, type SprintResults, simulateSprints } from "./planner/simulate";
export { forecastThroughput, type ThroughputOptions } from "./throughput/forecast";
