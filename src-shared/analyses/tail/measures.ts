import { attempt, Unavailable } from '../../errors';
import {
  combinedShortfall,
  dkwHalfWidth,
  dkwSampleSize,
  entropicVar,
  normalEntropicVar,
} from '../../inference/risk-measures';
import { mean, standardDeviation } from '../../math/statistics';
import { TAIL_METHODS, valueOf, type TailModels } from '../../tails/models';
import type { TailOptions } from './options';
import type { Measures } from '../../tails/result';
import { empiricalRisk, riskFigures } from '../../tails/risk-figures';

export function furtherMeasures(
  ascending: Float64Array,
  models: TailModels,
  { confidence, shortfallLevels, dkwError }: TailOptions,
): Measures {
  const byMethod = TAIL_METHODS.map((method) => {
    const model = models[method];
    const shortfalls = shortfallLevels.map((level) =>
      riskFigures(() => valueOf(model).risk(level.confidence)),
    );
    const shortfallAt = (level: number): number =>
      Number(shortfalls[shortfallLevels.findIndex((entry) => entry.confidence === level)].es);
    return {
      method,
      shortfalls,
      combined: shortfalls.some(({ es }) => es === null)
        ? null
        : combinedShortfall(shortfallLevels, shortfallAt),
      endPoint: attempt(() => {
        const { endPoint } = valueOf(model);
        if (endPoint === null) throw new Unavailable('It is no single law, so it has no end point.');
        if (endPoint === Infinity)
          throw new Unavailable('The fitted law has no end point: it allows any loss.');
        return endPoint;
      }),
    };
  });
  return {
    entropicVar: attempt(() => {
      // It lies beyond the sample's own VaR, so it needs all that that needs.
      empiricalRisk(ascending, confidence);
      return {
        sample: entropicVar(ascending, confidence),
        normal: normalEntropicVar(mean(ascending), standardDeviation(ascending), confidence),
      };
    }),
    byMethod,
    dkw: { halfWidth: dkwHalfWidth(ascending.length), sampleSize: dkwSampleSize(dkwError) },
  };
}
