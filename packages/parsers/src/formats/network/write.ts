import { encode } from "@msgpack/msgpack";
import type { Network } from "@ogive/models";
import { stringify } from "yaml";

/** Quoted texts are never taken for numbers, and JSON's escapes are YAML's too. */
function flow(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{${fields.map(([key, inner]) => `${/^[a-z_]+$/.test(key) ? key : JSON.stringify(key)}: ${flow(inner)}`).join(", ")}}`;
}

/** A line for each event and activity. */
export function toYaml({ events, activities, group_names: names, ...settings }: Network): string {
  const list = (key: string, items: readonly object[]): string =>
    items.length === 0 ? "" : `${key}:\n${items.map((item) => `  - ${flow(item)}\n`).join("")}`;
  return (
    stringify(settings) +
    list("events", events) +
    list("activities", activities) +
    (names ? stringify({ group_names: names }) : "")
  );
}

export function toJson({ events, activities, ...rest }: Network): string {
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(",")}\n  ]`;
  const head = JSON.stringify(rest, null, 2).slice(0, -"\n}".length);
  return `${head},\n  "events": ${list(events)},\n  "activities": ${list(activities)}\n}\n`;
}

export function toMessagePack(network: Network): Uint8Array {
  return encode(network, { ignoreUndefined: true });
}
