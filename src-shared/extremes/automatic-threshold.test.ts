import { describe, expect, it } from 'vitest';
import { drawnSample, TAIL_LAWS } from '#testing/samples';
import { gpd } from '../distributions/gpd';
import { automaticThreshold, upperTailStatistic } from './automatic-threshold';

describe('the automatic threshold', () => {
  it('computes AU² as it is defined', () => {
    const fit = { scale: 2, shape: 0.3 };
    const excesses = [0.1, 0.5, 1.2, 3, 9];
    const k = excesses.length;
    const terms = excesses.map((excess, at) => {
      const z = Math.exp(gpd.create(fit).logCdf(excess));
      return 2 * z + ((2 * (k - at - 1) + 1) / k) * Math.log(1 - z);
    });
    const defined = k / 2 - terms.reduce((sum, term) => sum + term);
    expect(upperTailStatistic(Float64Array.from(excesses).reverse(), fit)).toBeCloseTo(defined, 12);
  });

  it('never splits equal losses', () => {
    const rounded = drawnSample(TAIL_LAWS[2], 400, 1)
      .map((value) => Math.round(value * 10))
      .sort();
    for (const { k, threshold } of automaticThreshold(rounded).fits) {
      expect(rounded.filter((value) => value > threshold)).toHaveLength(k);
    }
  });

  it.each(TAIL_LAWS)('finds the k of the full search when thinned: $family', (law) => {
    const sample = drawnSample(law, 2600, 2).sort();
    const [thinned, full] = [automaticThreshold(sample), automaticThreshold(sample, 'full')];
    expect(thinned.tried).toBeLessThan(full.tried);
    expect(thinned.best.k).toBe(full.best.k);
  });
});
