import { dailyDistribution } from './continuous-law';
import type { ContinuousLaw, DailyLaw, GarchLaw } from './law';
import { quantileCurve, type QuantileCurve } from './quantile-curve';

/** The quantile function is tabulated in this many cells of equal probability. */
export const CELLS = 4096;
/** So many cells at each end are drawn from the quantile function itself. */
export const OUTER_CELLS = 8;
export const OUTER_PROBABILITY = OUTER_CELLS / CELLS;
/** Numbers in one row of a GARCH table: one vector. */
export const GARCH_ROW = 4;

/**
 * A centre and a slope for each cell; the slope is per unit of a signed 32-bit word. The upper outer cells
 * come first, then the lower ones, all zero, so that one comparison finds both.
 */
export interface CellSampler {
  kind: 'cells';
  table: Float32Array;
  curve: QuantileCurve;
}

export interface ResampleSampler {
  kind: 'resample';
  table: Float32Array;
}

/** `rows` rows of a shock, a growth, a drift and a spare place, then the starting variances. */
export interface GarchSampler {
  kind: 'garch';
  table: Float32Array;
  rows: number;
  omega: number;
  maxVariance: number;
}

/** A daily law in single precision, laid out for the kernels. */
export type Sampler = CellSampler | ResampleSampler | GarchSampler;

const GAUSS_OFFSET = 0.5 / Math.sqrt(3);
/** Keeps a runaway variance finite in single precision. A path that gets there is lost or won already. */
const VARIANCE_CEILING = 1e20;
const REMEMBERED_LAWS = 64;

/** Each cell's line passes through the two Gauss points, so unlike a chord it keeps the cell's mean. */
export function cellSampler(curve: QuantileCurve): CellSampler {
  const quantile = (p: number): number => (p < 0.5 ? curve.lower.at(p) : curve.upper.at(1 - p));
  const table = new Float32Array(2 * CELLS);
  for (let cell = OUTER_CELLS; cell < CELLS - OUTER_CELLS; cell++) {
    const left = quantile((cell + 0.5 - GAUSS_OFFSET) / CELLS);
    const right = quantile((cell + 0.5 + GAUSS_OFFSET) / CELLS);
    table[2 * (cell + OUTER_CELLS)] = (left + right) / 2;
    table[2 * (cell + OUTER_CELLS) + 1] = (right - left) / (2 * GAUSS_OFFSET) / 2 ** 32;
  }
  return { kind: 'cells', table, curve };
}

const recent = new Map<string, CellSampler>();

/** A worker meets the same law in task after task. */
function rememberedSampler(law: ContinuousLaw): CellSampler {
  const key = JSON.stringify(law);
  let sampler = recent.get(key);
  if (!sampler) {
    if (recent.size === REMEMBERED_LAWS) recent.clear();
    sampler = cellSampler(quantileCurve(dailyDistribution(law)));
    recent.set(key, sampler);
  }
  return sampler;
}

function garchSampler({ shocks, growth, jumps, startVariances, ...law }: GarchLaw): GarchSampler {
  const rows = shocks.length;
  if (
    rows === 0 ||
    growth.length !== rows ||
    (jumps ?? growth).length !== rows ||
    startVariances.length === 0
  )
    throw new RangeError(
      'A GARCH law needs shocks, a growth and any jump for each, and a starting variance.',
    );
  const maxVariance = Math.min(law.maxVariance ?? Infinity, VARIANCE_CEILING);
  const table = new Float32Array(GARCH_ROW * rows + startVariances.length);
  for (let row = 0; row < rows; row++) {
    table[GARCH_ROW * row] = shocks[row];
    table[GARCH_ROW * row + 1] = growth[row];
    table[GARCH_ROW * row + 2] = law.mean + (jumps?.[row] ?? 0);
  }
  table.set(
    startVariances.map((variance) => Math.min(variance, maxVariance)),
    GARCH_ROW * rows,
  );
  return {
    kind: 'garch',
    table,
    rows,
    omega: Math.fround(law.omega),
    maxVariance: Math.fround(maxVariance),
  };
}

export function samplerOf(law: DailyLaw): Sampler {
  if (law.kind === 'garch') return garchSampler(law);
  if (law.kind !== 'resample') return rememberedSampler(law);
  if (law.returns.length === 0) throw new RangeError('There are no returns to resample.');
  return { kind: 'resample', table: Float32Array.from(law.returns) };
}
