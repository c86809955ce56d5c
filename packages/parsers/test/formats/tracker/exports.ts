import { readTrackerExport, type TrackerOptions } from "../../../src/index";

/** Each item as its finish date, or else its state. */
export async function read(content: string | Uint8Array | string[], options: TrackerOptions = {}) {
  const warnings: string[] = [];
  const { items, reading } = await readTrackerExport(Array.isArray(content) ? content.join("\n") : content, {
    name: "export.csv",
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  });
  return { ...reading, items, warnings, outcomes: items.map(({ state, finished }) => finished ?? state) };
}
