import { stringify } from "smol-toml";

export function write(data: Readonly<Record<string, unknown>>): string {
  return `${stringify(data).trimEnd()}\n`;
}
