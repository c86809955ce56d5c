export { applyDurationModel, type ModelledProject } from "./apply";
export { type CalibrateOptions, type Calibration, calibrate } from "./calibrate";
export { createDurationModel } from "./predict";
