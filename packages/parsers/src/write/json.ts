import { isCollection, isInline } from "./layout";

function textOf(value: unknown, section: string, depth: number, inline: boolean): string {
  if (!isCollection(value)) return JSON.stringify(value);
  const isOneLine = inline || (depth >= 0 && isInline(value, section, depth));
  const isList = Array.isArray(value);
  const entries = Object.entries(value).filter(([, child]) => child !== undefined);
  const parts = entries.map(
    ([key, child]) =>
      (isList ? "" : `${JSON.stringify(key)}: `) + textOf(child, depth < 0 ? key : section, depth + 1, isOneLine),
  );
  const indent = `\n${"  ".repeat(depth + 1)}`;
  const body = isOneLine ? parts.join(", ") : `${indent}  ${parts.join(`,${indent}  `)}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

export function write(data: Readonly<Record<string, unknown>>): string {
  return `${textOf(data, "", -1, false)}\n`;
}
