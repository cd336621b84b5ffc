import { LOG_SQRT_2PI, normalLogCdf, normalQuantile } from '../math/special';
import { centralMoment, mean } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { symmetricLaw } from './symmetric';

export type NormalParams = { mean: number; sd: number };

/** Density exp(-z²/2) / (sd √(2π)), z = (x - mean) / sd. The fitted sd has the divisor n. */
export const normal: Family<NormalParams> = {
  id: 'normal',
  label: 'Normal',
  parameters: ['mean', 'sd'],
  examples: [{ mean: 2, sd: 3 }],
  create(params: NormalParams): Distribution {
    checkParams(normal.label, params, { real: ['mean'], positive: ['sd'] });
    return symmetricLaw(params.mean, params.sd, {
      logPdf: (z) => -0.5 * z * z - LOG_SQRT_2PI,
      logSurvival: (z) => normalLogCdf(-z),
      upperQuantile: (p) => -normalQuantile(p),
    });
  },
  fit(sample: Float64Array): NormalParams {
    checkSample(sample, 2);
    return { mean: mean(sample), sd: Math.sqrt(centralMoment(sample, 2)) };
  },
  standardErrors: ({ sd }, count) => ({ mean: sd / Math.sqrt(count), sd: sd / Math.sqrt(2 * count) }),
};
