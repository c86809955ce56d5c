// The building blocks of every file's schema. They read values as people write them, and word their own faults.
export { either, list, table } from "./collections";
export { type Fields, later, optional, record, required, withDefault } from "./records";
export { date, flag, id, moment, number, oneOf, type Schema, spelled, text } from "./scalars";
