/** `1 working day`, `2.5 working days` */
export function workingDaysText(days: number): string {
  const rounded = Number(days.toFixed(1));
  return `${rounded} working ${rounded === 1 ? "day" : "days"}`;
}
