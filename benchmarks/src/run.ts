import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import type { Figure, Suite } from "./suite";

function verdict({ value, atLeast, atMost, unit }: Figure): string {
  if (atLeast !== undefined) return `${value >= atLeast ? "meets" : "MISSES"} at least ${atLeast} ${unit}`;
  if (atMost !== undefined) return `${value <= atMost ? "meets" : "MISSES"} at most ${atMost} ${unit}`;
  return "";
}

function print(figure: Figure): void {
  const value = `${Number(figure.value.toPrecision(3)).toLocaleString("en")} ${figure.unit}`;
  console.log(`  ${figure.name.padEnd(68)} ${value.padStart(12)}  ${verdict(figure)}`);
  if (figure.detail) console.log(`      ${figure.detail}`);
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { instances: { type: "string" } } });
const known = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const unknown = positionals.filter((name) => !known.includes(name));
if (unknown.length > 0) throw new Error(`No suite ${unknown.join(", ")}. The suites are ${known.join(", ")}.`);

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : known) {
  console.log(`\n${name}`);
  const { suite }: { suite: Suite } = await import(`./suites/${name}.ts`);
  for await (const figure of suite(values)) print(figure);
}
