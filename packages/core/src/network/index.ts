export { type PropagateOptions, propagate } from "./propagate";
export { createNetworkSimulator, type NetworkSimulator, type Realization } from "./simulator";
