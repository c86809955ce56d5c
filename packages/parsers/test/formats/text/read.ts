import { readDescription } from "../../../src/index";

/** Reads a description on Wednesday 6 January 2027. */
export function read(text, options = {}) {
  return readDescription(text, { asOf: "2027-01-06", ...options });
}

/** Each task's predecessors, by their places in the list, from 1. */
export function linksOf({ tasks }) {
  return tasks.map((task) => task.dependencies.map((link) => 1 + tasks.findIndex(({ id }) => id === link.task)));
}

/** The notes on a line, as `code: message`. */
export function notesOn({ notes }, line) {
  return notes.filter((note) => note.line === line).map(({ code, message }) => `${code}: ${message}`);
}
