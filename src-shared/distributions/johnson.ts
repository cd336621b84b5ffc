import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitBothEnds } from './end-points';
import { gpd } from './gpd';
import { laplace } from './laplace';
import { logistic, LOGISTIC_SHAPE } from './logistic';
import { normal } from './normal';
import { transformedLaw } from './transformed';
import {
  fitLocationScale,
  mapWeighted,
  weightedMoments,
  weightedSum,
  type LocationScaleFit,
  type Weighted,
} from './weighted';

export type JohnsonParams = { xi: number; lambda: number; location: number; scale: number };

interface Generator {
  id: string;
  label: string;
  standard: Distribution;
  example: Pick<JohnsonParams, 'location' | 'scale'>;
  /** The likelihood may leave out a constant. */
  fit(logits: Weighted): LocationScaleFit;
}

function fitNormal(logits: Weighted): LocationScaleFit {
  const { mean, sd } = weightedMoments(logits);
  return { location: mean, scale: sd, logLik: -logits.count * Math.log(sd) };
}

function fitLaplace(logits: Weighted): LocationScaleFit {
  let below = 0;
  const location = logits.values[logits.weights.findIndex((weight) => (below += weight) >= logits.count / 2)];
  const scale = weightedSum(logits, (logit) => Math.abs(logit - location)) / logits.count;
  return { location, scale, logLik: -logits.count * Math.log(scale) };
}

/** The likelihood's own start is the least value, which would get no probability: it gets 1/(2n). */
function fitExponential(logits: Weighted): LocationScaleFit {
  const { values, count } = logits;
  const scale = weightedSum(logits, (logit) => logit - values[0]) / count;
  return { location: values[0] - scale / (2 * count), scale, logLik: -count * Math.log(scale) };
}

function johnsonFamily({ id, label, standard, example, fit }: Generator): Family<JohnsonParams> {
  return {
    id: `johnson-${id}`,
    label: `Johnson (${label})`,
    parameters: ['xi', 'lambda', 'location', 'scale'],
    examples: [{ xi: 1, lambda: 4, ...example }],
    create(params: JohnsonParams): Distribution {
      checkParams('Johnson', params, { real: ['xi', 'location'], positive: ['lambda', 'scale'] });
      const { xi, lambda, location, scale } = params;
      const end = xi + lambda;
      return transformedLaw(standard, {
        ends: [xi, end],
        forward: (y) => (Math.log((y - xi) / (end - y)) - location) / scale,
        logSlope: (y) => Math.log(lambda / (y - xi)) - Math.log(scale * (end - y)),
        back(z: number): number {
          const logit = location + scale * z;
          return logit < 0 ? xi + lambda / (1 + Math.exp(-logit)) : end - lambda / (1 + Math.exp(logit));
        },
      });
    },
    fit(sample: Float64Array): JohnsonParams {
      const found = fitBothEnds(sample, (shares) => {
        const inner = fit(mapWeighted(shares, (share) => Math.log(share / (1 - share))));
        return {
          ...inner,
          logLik: inner.logLik - weightedSum(shares, (share) => Math.log(share * (1 - share))),
        };
      });
      const { location, scale } = found.fit;
      return { xi: found.minimum, lambda: found.maximum - found.minimum, location, scale };
    },
  };
}

const UNIT = { location: 0, scale: 1 };

const GENERATORS: Generator[] = [
  {
    id: 'normal',
    label: 'normal',
    standard: normal.create({ mean: 0, sd: 1 }),
    example: { location: -0.5, scale: 0.8 },
    fit: fitNormal,
  },
  {
    id: 'logistic',
    label: 'logistic',
    standard: logistic.create(UNIT),
    example: { location: -0.5, scale: 0.4 },
    fit: (logits) => fitLocationScale(logits, LOGISTIC_SHAPE),
  },
  {
    id: 'laplace',
    label: 'Laplace',
    standard: laplace.create(UNIT),
    example: { location: -0.5, scale: 0.4 },
    fit: fitLaplace,
  },
  {
    id: 'exponential',
    label: 'exponential',
    standard: gpd.create({ scale: 1, shape: 0 }),
    example: { location: -1, scale: 0.5 },
    fit: fitExponential,
  },
];

/** Y = xi + lambda eˣ / (1 + eˣ), where X = location + scale × a standard variable of the generator. */
export const JOHNSON_FAMILIES = GENERATORS.map(johnsonFamily);
