/**
 * For each point, the previous corner of the convex minorant of the points (x, index) up to it.
 * With `step` -1 it is the next corner of the concave majorant of the points from it on.
 */
function hullLinks(x: Float64Array, step: 1 | -1): Int32Array {
  const links = new Int32Array(x.length);
  const start = step === 1 ? 0 : x.length - 1;
  links[start] = start;
  for (let point = start + step; point >= 0 && point < x.length; point += step) {
    let corner = point - step;
    while (corner !== start) {
      const before = links[corner];
      if ((x[point] - x[corner]) * (corner - before) < (x[corner] - x[before]) * (point - corner)) break;
      corner = before;
    }
    links[point] = corner;
  }
  return links;
}

/** The hull's corners between two points, ascending. */
function cornersBetween(links: Int32Array, from: number, to: number): number[] {
  const corners = [from];
  const direction = Math.sign(to - from);
  for (let corner = from; (to - corner) * direction > 0;) corners.push((corner = links[corner]));
  return direction < 0 ? corners.reverse() : corners;
}

/** The height at `point` of the chord between two corners, in counts. */
function chordAt(x: Float64Array, left: number, right: number, point: number): number {
  if (x[right] === x[left]) return point;
  return left + ((x[point] - x[left]) * (right - left)) / (x[right] - x[left]);
}

/** How far the empirical CDF strays above (`side` 1) or below (-1) a hull, in counts. */
function greatestDeparture(x: Float64Array, corners: number[], side: 1 | -1): number {
  let greatest = 0;
  for (let i = 1; i < corners.length; i++) {
    for (let point = corners[i - 1]; point <= corners[i]; point++) {
      greatest = Math.max(greatest, 1 + side * (point - chordAt(x, corners[i - 1], corners[i], point)));
    }
  }
  return greatest;
}

/** Where the two hulls lie furthest apart: the next, narrower candidate for the modal interval. */
function widestGap(
  x: Float64Array,
  lower: number[],
  upper: number[],
): { gap: number; low: number; high: number } {
  let widest = { gap: 0, low: lower[0], high: upper[upper.length - 1] };
  for (let i = 1, j = 1; i < lower.length && j < upper.length;) {
    if (lower[i] > upper[j]) {
      const gap = 1 + upper[j] - chordAt(x, lower[i - 1], lower[i], upper[j]);
      if (gap >= widest.gap) widest = { gap, low: lower[i - 1], high: upper[j] };
      j++;
    } else {
      const gap = 1 + chordAt(x, upper[j - 1], upper[j], lower[i]) - lower[i];
      if (gap >= widest.gap) widest = { gap, low: lower[i], high: upper[j] };
      i++;
    }
  }
  return widest;
}

/**
 * Hartigan's dip: the distance from the empirical CDF to the nearest unimodal one, from 1/(2n) to 1/4.
 * Narrows the modal interval until the hulls inside it are closer than the fit outside. Linear in practice.
 */
export function dipStatistic(sorted: Float64Array): number {
  const [minorant, majorant] = [hullLinks(sorted, 1), hullLinks(sorted, -1)];
  let [low, high, counts] = [0, sorted.length - 1, 1];
  while (sorted[low] < sorted[high]) {
    const lower = cornersBetween(minorant, high, low);
    const upper = cornersBetween(majorant, low, high);
    const next = widestGap(sorted, lower, upper);
    if (next.gap <= counts) break;
    const rising = lower.filter((corner) => corner <= next.low);
    const falling = upper.filter((corner) => corner >= next.high);
    counts = Math.max(counts, greatestDeparture(sorted, rising, 1), greatestDeparture(sorted, falling, -1));
    if (next.low === low && next.high === high) break;
    ({ low, high } = next);
  }
  return counts / (2 * sorted.length);
}
