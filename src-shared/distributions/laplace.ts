import { mean, median } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { symmetricLaw } from './symmetric';

export type LaplaceParams = { location: number; scale: number };

/** Density exp(-|x - location| / scale) / (2 scale). The fitted location is the median. */
export const laplace: Family<LaplaceParams> = {
  id: 'laplace',
  label: 'Laplace',
  parameters: ['location', 'scale'],
  examples: [{ location: -1, scale: 0.5 }],
  create(params: LaplaceParams): Distribution {
    checkParams(laplace.label, params, { real: ['location'], positive: ['scale'] });
    return symmetricLaw(params.location, params.scale, {
      logPdf: (z) => -z - Math.LN2,
      logSurvival: (z) => -z - Math.LN2,
      upperQuantile: (p) => -Math.log(2 * p),
    });
  },
  fit(sample: Float64Array): LaplaceParams {
    checkSample(sample, 2);
    const location = median(sample);
    return { location, scale: mean(sample.map((x) => Math.abs(x - location))) };
  },
  // The likelihood has a corner at the median, so these come from the expected information.
  standardErrors: ({ scale }, count) => ({
    location: scale / Math.sqrt(count),
    scale: scale / Math.sqrt(count),
  }),
};
