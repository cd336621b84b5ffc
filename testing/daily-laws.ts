import type { Params } from '#shared/distributions/distribution';
import { randomStream } from '#shared/math/random';
import type { ContinuousLaw, FamilyLaw, GarchLaw, ResampleLaw } from '#shared/simulation/law';

function family(id: string, params: Params): FamilyLaw {
  return { kind: 'family', spec: { family: id, params } };
}

const studentT = family('student-t', { location: 3.90731132e-5, scale: 0.00388133704, df: 4.60088642 });

/** One law of each kind that a study can simulate, at the sizes of daily currency returns. */
export const CONTINUOUS_LAWS = {
  normal: family('normal', { mean: 1e-5, sd: 0.0064 }),
  'log-normal': family('log-normal', { meanlog: -7, sdlog: 0.8 }),
  laplace: family('laplace', { location: -1e-4, scale: 0.0047 }),
  'student-t': studentT,
  'student-t, df 1.9': family('student-t', { location: 0, scale: 0.002, df: 1.9 }),
  cauchy: family('cauchy', { location: 0, scale: 1e-6 }),
  hyperbolic: family('hyperbolic', { mu: -0.000188, delta: 0.00426, alpha: 260.14, beta: 4.87 }),
  'body-tail': {
    kind: 'body-tail',
    body: studentT.spec,
    lower: { threshold: -0.0046, scale: 0.0031, shape: 0.25 },
    upper: { threshold: 0.0043, scale: 0.0036, shape: -0.1 },
  },
} satisfies Record<string, ContinuousLaw>;

function normals(name: string): Float64Array {
  const stream = randomStream(1, name);
  return Float64Array.from({ length: 4457 }, () => stream.normal());
}

export const RESAMPLE_LAW: ResampleLaw = {
  kind: 'resample',
  returns: normals('returns').map((z) => 0.005 * z),
};

const shocks = normals('shocks');

export const GARCH_LAW: GarchLaw = {
  kind: 'garch',
  mean: -2e-5,
  omega: 3e-7,
  shocks,
  growth: shocks.map((z) => 0.92 + 0.07 * z * z),
  jumps: shocks.map((_, row) => (row % 1000 === 0 ? -0.03 : 0)),
  startVariances: normals('variances').map((z) => 3e-5 * Math.exp(z / 2)),
  maxVariance: 1e-4,
};
