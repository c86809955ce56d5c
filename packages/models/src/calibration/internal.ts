export * from "./features";
export type { CategoryFeature, DurationRegression, Feature, NumberFeature } from "./learned-model";
