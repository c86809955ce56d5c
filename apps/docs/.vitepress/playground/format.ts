/** `Fri 13 Mar 2026`, as the command writes it. */
export function formatDate(date: string): string {
  const day = new Date(`${date.slice(0, 10)}T00:00Z`);
  return day.toUTCString().replace(/^(\w+), 0?(\d+ \w+ \d+) .*/, "$1 $2");
}

/** What is merely unlikely never rounds to impossible, nor the likely to certain. */
export function formatChance(probability: number): string {
  const percent = Math.round(100 * probability);
  if (percent === 0 && probability > 0) return "<1%";
  return percent === 100 && probability < 1 ? ">99%" : `${percent}%`;
}
