// What the copula's kernel must give, bit for bit, written one draw at a time. Stored runs were drawn so.
import type { CopulaSampler } from '#shared/copulas/sampler';
import { CELLS, height, HEIGHTS, LAYERS, WIDTHS, type Lookup } from '#shared/copulas/tables';
import type { RandomStream } from '#shared/math/random';

function tailDraw(random: RandomStream): number {
  for (;;) {
    const beyond = -Math.log(random.uniform()) / WIDTHS[1];
    if (-2 * Math.log(random.uniform()) > beyond * beyond) return WIDTHS[1] + beyond;
  }
}

export function plainNormal(random: RandomStream): number {
  for (;;) {
    const word = random.bits() | 0;
    const layer = word & (LAYERS - 1);
    const x = ((word >> 8) + 0.5) * 2 ** -23 * WIDTHS[layer];
    if (Math.abs(x) < WIDTHS[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * tailDraw(random);
    if (HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < height(x)) return x;
  }
}

export function plainLookup({ exact, cellsPerUnit, lines }: Lookup, x: number): number {
  const place = x * cellsPerUnit + CELLS / 2;
  const cell = Math.floor(place);
  return place >= 0 && place < CELLS ? lines[2 * cell] + lines[2 * cell + 1] * (place - cell) : exact(x);
}

/** Each path's summed returns after so many days, by margin. */
export function plainWalk(
  { factor, margins, stretch }: CopulaSampler,
  random: RandomStream,
  paths: number,
  days: number,
): Float64Array[] {
  const column = (): Float64Array => new Float64Array(paths).map(() => plainNormal(random));
  const sums = margins.map(() => new Float64Array(paths));
  for (let day = 0; day < days; day++) {
    const stretches = stretch && column().map((score) => plainLookup(stretch, score));
    const normals = margins.map(column);
    margins.forEach((margin, row) => {
      for (let path = 0; path < paths; path++) {
        let score = 0;
        for (let other = 0; other <= row; other++) score += factor[row][other] * normals[other][path];
        sums[row][path] += plainLookup(margin, score * (stretches?.[path] ?? 1));
      }
    });
  }
  return sums;
}
