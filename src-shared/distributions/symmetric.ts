import { log1mExp } from '../math/special';
import type { Distribution } from './distribution';

/** A law that is symmetric about zero, described by its upper half. */
export interface UpperHalf {
  /** For z ≥ 0. */
  logPdf(z: number): number;
  /** For z ≥ 0. */
  logSurvival(z: number): number;
  /** For 0 < p < 1/2. */
  upperQuantile(p: number): number;
}

/** The whole law of location + scale × Z. */
export function symmetricLaw(location: number, scale: number, half: UpperHalf): Distribution {
  const logScale = Math.log(scale);
  const logTail = (z: number): number => (z === Infinity ? -Infinity : half.logSurvival(z));
  const logSurvival = (z: number): number => (z >= 0 ? logTail(z) : log1mExp(logTail(-z)));
  const upperQuantile = (p: number): number => {
    if (p > 0.5) return -upperQuantile(1 - p);
    if (p === 0.5) return 0;
    return p <= 0 ? Infinity : half.upperQuantile(p);
  };
  return {
    support: [-Infinity, Infinity],
    logPdf: (x) => half.logPdf(Math.abs(x - location) / scale) - logScale,
    logCdf: (x) => logSurvival((location - x) / scale),
    logSurvival: (x) => logSurvival((x - location) / scale),
    quantile: (p) => location - scale * upperQuantile(p),
    upperQuantile: (p) => location + scale * upperQuantile(p),
  };
}
