import { listOf, quote } from "@ogive/models/internal";

export function counted(count: number, noun: string): string {
  return `${Number(count.toFixed(2))} ${noun}${count === 1 ? "" : "s"}`;
}

/** `"a", "b" and "c"` */
export function named(names: readonly string[]): string {
  return listOf(names.map(quote), "and");
}
