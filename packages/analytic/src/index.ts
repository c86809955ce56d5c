export { type AnalyticPropagationOptions, propagateAnalytically } from "./network/propagate-analytically";
export { type EventPmf, propagatePmfs } from "./network/propagate-pmfs";
export type { PmfOptions } from "./network/walk";
export { type BoundedPmf, DiscretePmf } from "./pmf/discrete-pmf";
export { type AnalyticForecastOptions, forecastAnalytically } from "./project/forecast";
