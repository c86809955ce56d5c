const MOST_WORDS = 6;

/** `Night shift (2027)` becomes `night-shift-2027`. */
export function slugOf(name: string, fallback: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [fallback]).slice(0, MOST_WORDS).join("-");
}

/** The id wanted, or with a number after it if it is taken. */
export function claimId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  while (taken.has(id)) id = `${id}-${taken.size}`;
  taken.add(id);
  return id;
}
