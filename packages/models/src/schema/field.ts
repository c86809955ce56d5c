// The building blocks of every file's schema. They read values as people write them, and word their own faults.
export { either, type Fields, list, optional, record, required, table, withDefault } from "./collections";
export { date, flag, id, moment, number, oneOf, type Schema, spelled, text } from "./scalars";
