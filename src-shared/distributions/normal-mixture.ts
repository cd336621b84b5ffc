import { InputError, Unavailable } from '../errors';
import { checkParams, standardise } from './checks';
import type { Distribution, Family } from './distribution';
import { mixtureLaw } from './mixture';
import { normal } from './normal';
import { condense, weightedMoments, type Weighted } from './weighted';

export interface NormalComponent {
  weight: number;
  mean: number;
  sd: number;
}

export interface NormalMixtureFit {
  /** By ascending mean. */
  components: NormalComponent[];
  converged: boolean;
}

interface Climb extends NormalMixtureFit {
  logLik: number;
}

/** Of the sample's spread. A component that shrinks this far is chasing one value. */
const LEAST_SD = 1e-3;
const TRIAL_STEPS = 15;
const MOST_STEPS = 1000;

/** One EM step. The log-likelihood, up to a constant, is that of the components given. */
function improve(
  { values, weights, count }: Weighted,
  components: NormalComponent[],
): Omit<Climb, 'converged'> {
  const size = components.length;
  const logHeights = components.map(({ weight, sd }) => Math.log(weight / sd));
  const [shares, masses, firsts, seconds] = Array.from({ length: 4 }, () => new Float64Array(size));
  let logLik = 0;
  for (let at = 0; at < values.length; at++) {
    let [top, total] = [-Infinity, 0];
    for (let j = 0; j < size; j++) {
      const z = (values[at] - components[j].mean) / components[j].sd;
      top = Math.max(top, (shares[j] = logHeights[j] - 0.5 * z * z));
    }
    for (let j = 0; j < size; j++) total += shares[j] = shares[j] === top ? 1 : Math.exp(shares[j] - top);
    logLik += weights[at] * (top + Math.log(total));
    for (let j = 0; j < size; j++) {
      const mass = (weights[at] * shares[j]) / total;
      const gap = values[at] - components[j].mean;
      masses[j] += mass;
      firsts[j] += mass * gap;
      seconds[j] += mass * gap * gap;
    }
  }
  const next = components.map(({ mean }, j) => {
    const shift = firsts[j] / masses[j];
    return {
      weight: masses[j] / count,
      mean: mean + shift,
      sd: Math.sqrt(seconds[j] / masses[j] - shift ** 2),
    };
  });
  return { components: next, logLik };
}

/** Null if a component collapses. */
function climb(points: Weighted, start: NormalComponent[], steps: number): Climb | null {
  let here: Climb = { components: start, logLik: -Infinity, converged: false };
  for (let step = 0; step < steps && !here.converged; step++) {
    if (!here.components.every(({ sd }) => sd > LEAST_SD)) return null;
    const next = improve(points, here.components);
    here = { ...next, converged: next.logLik - here.logLik < 1e-8 * points.count };
  }
  return here.components.every(({ sd }) => sd > LEAST_SD) ? here : null;
}

/** Components from slices of the sorted sample, which end at the given shares of it. */
function sliced(ascending: Float64Array, ends: number[]): NormalComponent[] {
  const edges = [0, ...ends].map((share) => Math.round(share * ascending.length));
  return ends.map((_, j) => {
    const slice = ascending.subarray(edges[j], edges[j + 1]);
    const { mean, sd } = weightedMoments(condense(slice));
    return { weight: slice.length / ascending.length, mean, sd: Math.max(sd, 0.05) };
  });
}

/** EM from fixed starts (equal slices, small slices in either tail, nested spreads), the best carried on. */
export function fitNormalMixture(sample: Float64Array, size: number): NormalMixtureFit {
  const { values, centre, spread } = standardise(sample, 5 * size);
  const points = condense(values);
  const even = Array.from({ length: size }, (_, j) => (j + 1) / size);
  const starts = [
    sliced(values, even),
    sliced(
      values,
      even.map((share) => share ** 4),
    ),
    sliced(
      values,
      even.map((share) => 1 - (1 - share) ** 4),
    ),
    even.map((_, j) => ({ weight: 1 / size, mean: 0, sd: 0.6 * 3 ** j })),
  ];
  const trials = starts.flatMap((start) => climb(points, start, TRIAL_STEPS) ?? []);
  for (const trial of trials.sort((a, b) => b.logLik - a.logLik)) {
    const found = climb(points, trial.components, MOST_STEPS);
    if (!found) continue;
    const components = found.components
      .map(({ weight, mean, sd }) => ({ weight, mean: centre + spread * mean, sd: spread * sd }))
      .sort((a, b) => a.mean - b.mean);
    return { components, converged: found.converged };
  }
  throw new Unavailable('A component collapses onto a single value. Try fewer components.');
}

export type NormalMixtureParams = { weight: number; mean1: number; sd1: number; mean2: number; sd2: number };

/** Two normal laws, the first with the share `weight`. */
export const normalMixture: Family<NormalMixtureParams> = {
  id: 'normal-mixture',
  label: 'Mixture of two normals',
  parameters: ['weight', 'mean1', 'sd1', 'mean2', 'sd2'],
  examples: [
    { weight: 0.7, mean1: 0, sd1: 1, mean2: 4, sd2: 2 },
    { weight: 0.97, mean1: 0, sd1: 1, mean2: 10, sd2: 2 },
  ],
  create(params: NormalMixtureParams): Distribution {
    checkParams(normalMixture.label, params, {
      real: ['mean1', 'mean2'],
      positive: ['weight', 'sd1', 'sd2'],
    });
    const { weight, mean1, sd1, mean2, sd2 } = params;
    if (weight >= 1) throw new InputError(`${normalMixture.label}: the weight must be below 1.`, 'weight');
    return mixtureLaw([
      { weight, law: normal.create({ mean: mean1, sd: sd1 }) },
      { weight: 1 - weight, law: normal.create({ mean: mean2, sd: sd2 }) },
    ]);
  },
  fit(sample: Float64Array): NormalMixtureParams {
    const [first, second] = fitNormalMixture(sample, 2).components;
    return { weight: first.weight, mean1: first.mean, sd1: first.sd, mean2: second.mean, sd2: second.sd };
  },
};
