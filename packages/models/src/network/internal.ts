export { type Curve, curveOf } from "../probability/curve";
export { type DelayLaw, delayOf, lawOf } from "./delay";
export { resolveSummaryOptions } from "./summary-options";
export { countOutgoing, type Topology, topologyOf } from "./topology";
