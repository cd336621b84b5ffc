import type { Distribution, Family, Params } from '../distributions/distribution';
import { InputError } from '../errors';
import { invertPositiveDefinite, type Matrix } from '../math/cholesky';

export function logLikelihood(sample: Float64Array, law: Distribution): number {
  let total = 0;
  for (let i = 0; i < sample.length; i++) total += law.logPdf(sample[i]);
  return total;
}

/** Differences are taken over steps that cost about this much log-likelihood, whatever a parameter's units. */
const WANTED_DROP = 1e-4;

/** The step along one parameter and the drop over it, or null if the likelihood has no smooth peak there. */
function probe(
  dropsAt: (step: number) => [number, number],
  first: number,
): { step: number; drop: number } | null {
  let step = first;
  for (let pass = 0; pass < 16; pass++) {
    const [up, down] = dropsAt(step);
    const drop = up + down;
    if (drop > WANTED_DROP / 10 && drop < WANTED_DROP * 10) {
      // Twice the step costs four times as much at a smooth peak, and only twice as much at a corner.
      const smooth = Math.abs(up - down) < drop / 2 && dropsAt(2 * step).reduce((a, b) => a + b) > 3.5 * drop;
      return smooth ? { step, drop } : null;
    }
    step *= drop === Infinity ? 0.03 : Math.min(1000, Math.sqrt(WANTED_DROP / Math.abs(drop)));
  }
  return null;
}

/**
 * The inverse of the observed information at a fit, in the order of `family.parameters`. A parameter at the
 * edge of its family is held fixed, and its row and column are NaN. Null if the rest have no peak either.
 */
export function covarianceOf<P extends Params>(
  family: Family<P>,
  params: P,
  sample: Float64Array,
): Matrix | null {
  const peak = logLikelihood(sample, family.create(params));
  const dropAt = (...moves: [string, number][]): number => {
    const moved = Object.fromEntries(moves.map(([name, step]) => [name, params[name] + step]));
    try {
      return peak - logLikelihood(sample, family.create({ ...params, ...moved }));
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  };
  const free = family.parameters.flatMap((name) => {
    const dropsAt = (step: number): [number, number] => [dropAt([name, step]), dropAt([name, -step])];
    const found = probe(dropsAt, (0.01 * Math.abs(params[name])) / Math.sqrt(sample.length) || 1e-6);
    return found ? [{ name, ...found }] : [];
  });
  // In units of the steps, which keeps the matrix well scaled.
  const information = free.map((a) => free.map(() => a.drop));
  free.forEach((a, i) => {
    free.slice(0, i).forEach((b, j) => {
      const both = dropAt([a.name, a.step], [b.name, b.step]) + dropAt([a.name, -a.step], [b.name, -b.step]);
      information[i][j] = information[j][i] = (both - a.drop - b.drop) / 2;
    });
  });
  const inverse = invertPositiveDefinite(information);
  if (!inverse) return null;
  const places = family.parameters.map((name) => free.findIndex((entry) => entry.name === name));
  return places.map((i) =>
    places.map((j) => (i < 0 || j < 0 ? NaN : inverse[i][j] * free[i].step * free[j].step)),
  );
}

export function standardErrorsOf<P extends Params>(
  family: Family<P>,
  params: P,
  sample: Float64Array,
): Record<keyof P, number | null> {
  if (family.standardErrors) return family.standardErrors(params, sample.length);
  const covariance = covarianceOf(family, params, sample);
  const errors = family.parameters.map((name, i) => [
    name,
    covariance && covariance[i][i] > 0 ? Math.sqrt(covariance[i][i]) : null,
  ]);
  return Object.fromEntries(errors) as Record<keyof P, number | null>;
}
