import { linearGrid, sorted } from '../../math/statistics';
import type { Ranked } from './result';

const KEPT_AT_EACH_END = 40;
const KEPT_BETWEEN = 100;

/** Thins a sample for drawing. The ends stay whole, since that is where a fit is judged. */
export function rankedOf(sample: Float64Array): Ranked {
  const ascending = sorted(sample);
  const n = ascending.length;
  const between = new Set(linearGrid(0, n - 1, KEPT_BETWEEN).map(Math.round));
  const ranks = [...ascending.keys()].filter(
    (rank) => Math.min(rank, n - 1 - rank) < KEPT_AT_EACH_END || between.has(rank),
  );
  return { values: ranks.map((rank) => ascending[rank]), positions: ranks.map((rank) => (rank + 0.5) / n) };
}
