import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitLowerEnd, onLogs } from './end-points';
import { gumbel, GUMBEL_SHAPE } from './gumbel';
import { logAbove, mirroredLaw, transformedLaw } from './transformed';
import { fitLocationScale, mapWeighted } from './weighted';

export type WeibullParams = { location: number; scale: number; shape: number };

/** Survival exp(-z^shape), z = (x - location) / scale > 0. Minus ln(x - location) is Gumbel. */
export const weibull: Family<WeibullParams> = {
  id: 'weibull',
  label: 'Weibull',
  parameters: ['location', 'scale', 'shape'],
  examples: [2.2, 0.7, 1, 40].map((shape) => ({ location: 1, scale: 2, shape })),
  create(params: WeibullParams): Distribution {
    checkParams(weibull.label, params, { real: ['location'], positive: ['scale', 'shape'] });
    const ofMinusLog = gumbel.create({ location: -Math.log(params.scale), scale: 1 / params.shape });
    return transformedLaw(mirroredLaw(ofMinusLog), logAbove(params.location));
  },
  fit(sample: Float64Array): WeibullParams {
    const { fit, location, unit } = fitLowerEnd(
      sample,
      onLogs((logs) =>
        fitLocationScale(
          mapWeighted(logs, (log) => -log),
          GUMBEL_SHAPE,
        ),
      ),
    );
    return { location, scale: unit * Math.exp(-fit.location), shape: 1 / fit.scale };
  },
};
