const SUM =
  /^(?:(?:grand|sub)[\s-]?)?(?:totals?|sum|average|avg|mean|median|summe|gesamt|durchschnitt|mittelwert|moyenne|totaal|totale|summa|suma|m[eé]dia|promedio|итого|合計|合计|平均)\s*[:.]?$/i;

/** Whether a row's first cell marks it as a sum or an average of the rows above. */
export function labelsSum(cell: string): boolean {
  return SUM.test(cell);
}
