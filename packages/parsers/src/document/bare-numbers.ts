const NAMING_KEYS =
  /^(?:(?:sprint.?)?id|name|description|notes|tasks?|parent|dependencies|depends.?on|from|to|type|tags|groups?|resources|calendar|agent)$/i;

/** Whether the values under a key are names, in which every character counts. */
export function holdsNames(key: string): boolean {
  return NAMING_KEYS.test(key);
}

/**
 * A number that stands without quotes under a key. It stays text where the number would lose what may tell one id from
 * another, as `007` and `1.10` would; the schemas read such a text as a number where they want one.
 */
export function bareNumber(written: string, key: string): number | string {
  const value = Number(written);
  if (String(value) === written) return value;
  const isPlainDecimal = /^-?(?:0|[1-9]\d*)(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)$/i.test(written);
  return isPlainDecimal && !holdsNames(key) ? value : written;
}
