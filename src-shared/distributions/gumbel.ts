import { sorted } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { gev } from './gev';
import { condense, fitLocationScale, type LocationScale, type StandardShape } from './weighted';

export const GUMBEL_SHAPE: StandardShape = (sums, { values, weights }, location, perScale) => {
  for (let at = 0; at < values.length; at++) {
    const z = (values[at] - location) * perScale;
    const rate = Math.exp(-z);
    const slope = weights[at] * (rate - 1);
    sums[0] += weights[at] * (-z - rate);
    sums[1] += slope;
    sums[2] += slope * z;
  }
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
