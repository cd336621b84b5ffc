import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitStudentT } from './student-t';
import { symmetricLaw } from './symmetric';

export type CauchyParams = { location: number; scale: number };

const LOG_PI = Math.log(Math.PI);

/** Density 1 / (π scale (1 + z²)), z = (x - location) / scale: Student's t with one degree of freedom. */
export const cauchy: Family<CauchyParams> = {
  id: 'cauchy',
  label: 'Cauchy',
  parameters: ['location', 'scale'],
  examples: [{ location: 1, scale: 2 }],
  create(params: CauchyParams): Distribution {
    checkParams(cauchy.label, params, { real: ['location'], positive: ['scale'] });
    return symmetricLaw(params.location, params.scale, {
      logPdf: (z) => -LOG_PI - Math.log1p(z * z),
      logSurvival: (z) => Math.log(Math.atan2(1, z)) - LOG_PI,
      upperQuantile: (p) => 1 / Math.tan(Math.PI * p),
    });
  },
  fit(sample: Float64Array): CauchyParams {
    const { location, scale } = fitStudentT(sample, [1, 1]);
    return { location, scale };
  },
};
