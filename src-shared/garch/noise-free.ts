import { findRoot } from '../math/roots';
import { Spectrum } from '../math/spectrum';
import { extent } from '../math/statistics';
import type { GarchLaw } from '../simulation/law';
import { checkGrid, type QuantileGrid } from '../simulation/quantile-grid';
import { dayKinds } from './day-kinds';
import { VarianceChain } from './variance-chain';

/** How near to the model's true factor a settled one is. */
export const NOISE_FREE_MARGIN = 0.001;
/** Each step of fineness cuts the error several times over, so the finer of two this close is well within the margin. */
const AGREEMENT = NOISE_FREE_MARGIN / 2;
const FINEST = 4;
/** Of a log return: nothing that far from a quantile can bear on a factor. */
const WIDEST_REACH = 60;

export interface NoiseFreeFactor {
  factor: number;
  /** False where the evaluation cannot vouch for the margin. */
  settled: boolean;
}

/** The factors at one fineness, from 0 up, by ascending days and then by probability. Every approximation tightens with it. */
export function factorsAtFineness(
  law: GarchLaw,
  { days, probabilities }: QuantileGrid,
  fineness: number,
): NoiseFreeFactor[][] {
  const finer = 1.5 ** fineness;
  const tolerance = 1e-6 / 5 ** fineness;
  const chain = new VarianceChain(law, dayKinds(law, finer), Math.round(24 * finer), 10 * tolerance);
  const deviations = days.map((count) => chain.deviation * Math.sqrt(count));
  const spectrum = new Spectrum(
    (frequency) => chain.at(frequency, days),
    1 / Math.max(...deviations),
    tolerance,
  );
  const largestJump = Math.max(...extent(law.jumps ?? [0]).map(Math.abs));
  return days.map((count, row) => {
    const reach = finer * Math.min(WIDEST_REACH, 100 * deviations[row] + 8 * largestJump);
    const { cdf, whole } = spectrum.distribution(row, reach);
    return probabilities.map((probability) => {
      const excess = (x: number): number => cdf(x) - probability;
      let [low, high] = [-deviations[row], 4 * deviations[row]];
      while (excess(low) > 0 && low > -reach / 2) [low, high] = [1.5 * low, low];
      const bracketed = excess(low) <= 0 && excess(high) >= 0;
      const factor = Math.exp(count * law.mean + (bracketed ? findRoot(excess, low, high, 1e-10) : low));
      return { factor, settled: (whole && bracketed) || factor < AGREEMENT };
    });
  });
}

/**
 * exp of the quantiles of a sum of GARCH days, with no simulation, by ascending days and then by probability.
 * Each is taken at the first fineness that agrees with the one before.
 */
export function noiseFreeFactors(law: GarchLaw, grid: QuantileGrid): NoiseFreeFactor[][] {
  checkGrid(grid);
  const found = factorsAtFineness(law, grid, 0).map((row) =>
    row.map(({ factor }) => ({ factor, settled: false })),
  );
  for (let fineness = 1, hopeful = true; hopeful && fineness <= FINEST; fineness++) {
    hopeful = false;
    for (const [row, cells] of factorsAtFineness(law, grid, fineness).entries()) {
      for (const [column, { factor, settled }] of cells.entries()) {
        if (found[row][column].settled) continue;
        const agrees = Math.abs(factor - found[row][column].factor) <= AGREEMENT;
        found[row][column] = { factor, settled: settled && agrees };
        hopeful ||= settled && !agrees;
      }
    }
  }
  return found;
}
