import { sorted } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { gev } from './gev';
import { condense, fitLocationScale, type LocationScale, type StandardShape } from './weighted';

export const GUMBEL_SHAPE: StandardShape = {
  logPdf: (z) => -z - Math.exp(-z),
  slope: (z) => Math.exp(-z) - 1,
};

/** CDF exp(-exp(-z)), z = (x - location) / scale: the GEV with shape 0. */
export const gumbel: Family<LocationScale> = {
  id: 'gumbel',
  label: 'Gumbel',
  parameters: ['location', 'scale'],
  examples: [{ location: 1, scale: 2 }],
  create(params: LocationScale): Distribution {
    checkParams(gumbel.label, params, { real: ['location'], positive: ['scale'] });
    return gev.create({ ...params, shape: 0 });
  },
  fit(sample: Float64Array): LocationScale {
    checkSample(sample, 2);
    const { location, scale } = fitLocationScale(condense(sorted(sample)), GUMBEL_SHAPE);
    return { location, scale };
  },
};
