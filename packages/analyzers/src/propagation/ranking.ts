/** The indexes of the largest values above zero, the largest first, without sorting them all. */
export function largest(values: Float64Array, count: number): number[] {
  const top: number[] = [];
  const valueAt = (index: number | undefined): number => (index === undefined ? 0 : (values[index] as number));
  values.forEach((value, index) => {
    if (!(value > valueAt(top[count - 1]))) return;
    const place = top.findIndex((other) => value > valueAt(other));
    top.splice(place < 0 ? top.length : place, 0, index);
    top.length = Math.min(top.length, count);
  });
  return top;
}
