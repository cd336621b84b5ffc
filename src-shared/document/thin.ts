/** The places of about `count` values that keep a long series' outline: both ends, and each stretch's low and high. */
export function extremeIndices(values: ArrayLike<number>, count: number): number[] {
  if (values.length <= count) return Array.from(values, (_, at) => at);
  const kept = new Set([0, values.length - 1]);
  const stretch = Math.ceil((2 * values.length) / count);
  for (let first = 0; first < values.length; first += stretch) {
    let [lowest, highest] = [first, first];
    for (let at = first + 1; at < Math.min(values.length, first + stretch); at++) {
      if (values[at] < values[lowest]) lowest = at;
      if (values[at] > values[highest]) highest = at;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b);
}
