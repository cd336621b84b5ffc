import { findRoot } from '../math/roots';
import { logSumExp } from '../math/special';
import type { Distribution } from './distribution';

export interface Component {
  weight: number;
  law: Distribution;
}

/** The weights add up to 1. A quantile is solved from the mixture's own CDF, between those of the components. */
export function mixtureLaw(components: readonly Component[]): Distribution {
  const mixed = (part: 'logPdf' | 'logCdf' | 'logSurvival', x: number): number =>
    logSumExp(components.map(({ weight, law }) => Math.log(weight) + law[part](x)));
  const logTail = (x: number, tail: 'logCdf' | 'logSurvival'): number => {
    const direct = mixed(tail, x);
    return direct < -0.1
      ? direct
      : Math.log1p(-Math.exp(mixed(tail === 'logCdf' ? 'logSurvival' : 'logCdf', x)));
  };
  const invert = (p: number, tail: 'logCdf' | 'logSurvival', bounds: number[]): number => {
    const [low, high] = [Math.min(...bounds), Math.max(...bounds)];
    const rise = (x: number): number => (tail === 'logCdf' ? 1 : -1) * (logTail(x, tail) - Math.log(p));
    if (p <= 0 || p >= 1) return p <= 0 === (tail === 'logCdf') ? low : high;
    if (rise(low) >= 0) return low;
    return rise(high) <= 0 ? high : findRoot(rise, low, high, 1e-15 * (high - low));
  };
  return {
    support: [
      Math.min(...components.map(({ law }) => law.support[0])),
      Math.max(...components.map(({ law }) => law.support[1])),
    ],
    logPdf: (x) => mixed('logPdf', x),
    logCdf: (x) => logTail(x, 'logCdf'),
    logSurvival: (x) => logTail(x, 'logSurvival'),
    quantile: (p) =>
      invert(
        p,
        'logCdf',
        components.map(({ law }) => law.quantile(p)),
      ),
    upperQuantile: (p) =>
      invert(
        p,
        'logSurvival',
        components.map(({ law }) => law.upperQuantile(p)),
      ),
  };
}
