import { log1pExp } from '../math/special';
import { sorted } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { symmetricLaw } from './symmetric';
import { condense, fitLocationScale, type LocationScale, type StandardShape } from './weighted';

export const LOGISTIC_SHAPE: StandardShape = {
  logPdf: (z) => -z - 2 * log1pExp(-z),
  slope: (z) => 2 / (1 + Math.exp(z)) - 1,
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
      logPdf: LOGISTIC_SHAPE.logPdf,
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
