import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitLowerEnd, onLogs } from './end-points';
import { logistic, LOGISTIC_SHAPE } from './logistic';
import { logAbove, transformedLaw } from './transformed';
import { fitLocationScale } from './weighted';

export type FiskParams = { location: number; scale: number; shape: number };

/** Survival 1 / (1 + z^shape), z = (x - location) / scale > 0. It has a mean only for a shape above 1. */
export const fisk: Family<FiskParams> = {
  id: 'fisk',
  label: 'Fisk (log-logistic)',
  parameters: ['location', 'scale', 'shape'],
  examples: [4, 0.8, 60].map((shape) => ({ location: -1, scale: 2, shape })),
  create(params: FiskParams): Distribution {
    checkParams(fisk.label, params, { real: ['location'], positive: ['scale', 'shape'] });
    const ofLog = logistic.create({ location: Math.log(params.scale), scale: 1 / params.shape });
    return transformedLaw(ofLog, logAbove(params.location));
  },
  fit(sample: Float64Array): FiskParams {
    const { fit, location, unit } = fitLowerEnd(
      sample,
      onLogs((logs) => fitLocationScale(logs, LOGISTIC_SHAPE)),
    );
    return { location, scale: unit * Math.exp(fit.location), shape: 1 / fit.scale };
  },
};
