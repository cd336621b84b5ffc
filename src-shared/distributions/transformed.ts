import type { Distribution } from './distribution';

/** An increasing map from the interval between `ends` onto the whole line. */
export interface Transform {
  ends: readonly [number, number];
  forward(x: number): number;
  logSlope(x: number): number;
  back(z: number): number;
}

/** The law of X, given the law of `forward(X)`. */
export function transformedLaw(
  inner: Distribution,
  { ends, forward, logSlope, back }: Transform,
): Distribution {
  const [low, high] = ends;
  return {
    support: [back(inner.support[0]), back(inner.support[1])],
    logPdf: (x) => (x > low && x < high ? inner.logPdf(forward(x)) + logSlope(x) : -Infinity),
    logCdf: (x) => (x <= low ? -Infinity : x >= high ? 0 : inner.logCdf(forward(x))),
    logSurvival: (x) => (x <= low ? 0 : x >= high ? -Infinity : inner.logSurvival(forward(x))),
    quantile: (p) => back(inner.quantile(p)),
    upperQuantile: (p) => back(inner.upperQuantile(p)),
  };
}

export function logAbove(location: number): Transform {
  return {
    ends: [location, Infinity],
    forward: (x) => Math.log(x - location),
    logSlope: (x) => -Math.log(x - location),
    back: (z) => location + Math.exp(z),
  };
}

/** The law of -X. */
export function mirroredLaw(law: Distribution): Distribution {
  return {
    support: [-law.support[1], -law.support[0]],
    logPdf: (x) => law.logPdf(-x),
    logCdf: (x) => law.logSurvival(-x),
    logSurvival: (x) => law.logCdf(-x),
    quantile: (p) => -law.upperQuantile(p),
    upperQuantile: (p) => -law.quantile(p),
  };
}
