import { log1pExp } from '../math/special';
import { sorted } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { symmetricLaw } from './symmetric';
import { condense, fitLocationScale, type LocationScale, type StandardShape } from './weighted';

export const LOGISTIC_SHAPE: StandardShape = (sums, { values, weights }, location, perScale) => {
  for (let at = 0; at < values.length; at++) {
    const z = (values[at] - location) * perScale;
    const odds = Math.exp(-Math.abs(z));
    const inward = (weights[at] * (1 - odds)) / (1 + odds);
    sums[0] -= weights[at] * (Math.abs(z) + 2 * Math.log1p(odds));
    sums[1] -= z < 0 ? -inward : inward;
    sums[2] -= inward * Math.abs(z);
  }
};

/** CDF 1 / (1 + exp(-z)), z = (x - location) / scale. */
export const logistic: Family<LocationScale> = {
  id: 'logistic',
  label: 'Logistic',
  parameters: ['location', 'scale'],
  examples: [{ location: 1, scale: 2 }],
  create(params: LocationScale): Distribution {
    checkParams(logistic.label, params, { real: ['location'], positive: ['scale'] });
    return symmetricLaw(params.location, params.scale, {
      logPdf: (z) => -z - 2 * log1pExp(-z),
      logSurvival: (z) => -log1pExp(z),
      upperQuantile: (p) => Math.log1p(-p) - Math.log(p),
    });
  },
  fit(sample: Float64Array): LocationScale {
    checkSample(sample, 2);
    const { location, scale } = fitLocationScale(condense(sorted(sample)), LOGISTIC_SHAPE);
    return { location, scale };
  },
};
