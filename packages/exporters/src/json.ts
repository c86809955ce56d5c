/** Any report as JSON text. */
export function toJson(report: object): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}
