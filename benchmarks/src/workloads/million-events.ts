// A process of its own, so that its peak memory is the whole job's: building, validating and running the network.
import { propagate } from "@ogive/core";
import { parseNetwork } from "@ogive/models";
import { EXPONENTIAL_DELAYS, timetable } from "./timetable";

const network = parseNetwork(timetable(2000, 250, EXPONENTIAL_DELAYS));
const { mean, examined } = await propagate(network, { iterations: 10_000, seed: 1 });
process.stdout.write(JSON.stringify({ events: mean.length, examined }));
