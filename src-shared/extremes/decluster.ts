/**
 * Runs declustering: the greatest value of each cluster above the threshold. A cluster ends once
 * `runLength` steps in a row pass with no exceedance, so 0 keeps every exceedance.
 * `times` ascend, and are days or positions in the sample.
 */
export function clusterPeaks(
  times: ArrayLike<number>,
  values: ArrayLike<number>,
  threshold: number,
  runLength: number,
): Float64Array {
  const peaks: number[] = [];
  let last = -Infinity;
  for (let at = 0; at < values.length; at++) {
    if (values[at] <= threshold) continue;
    if (runLength === 0 || times[at] - last > runLength) peaks.push(values[at]);
    else peaks[peaks.length - 1] = Math.max(peaks[peaks.length - 1], values[at]);
    last = times[at];
  }
  return Float64Array.from(peaks);
}
