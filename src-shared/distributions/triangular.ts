import type { Distribution, Family } from './distribution';
import { fitBothEnds } from './end-points';
import { checkThreePoint, threePointOf, type ThreePoint } from './three-point';
import { weightedSum, type Weighted } from './weighted';

/** Between two values the likelihood is convex in the mode, so the best mode is a value or an end. */
function fitPeak(shares: Weighted): { peak: number; logLik: number } {
  const { values, weights, count } = shares;
  let logs = weightedSum(shares, (share) => Math.log(1 - share));
  let best = { peak: 0, logLik: logs };
  let below = 0;
  for (let at = 0; at < values.length; at++) {
    const [rising, falling] = [Math.log(values[at]), Math.log(1 - values[at])];
    logs += weights[at] * (rising - falling);
    below += weights[at];
    const logLik = logs - below * rising - (count - below) * falling;
    if (logLik > best.logLik) best = { peak: values[at], logLik };
  }
  return logs > best.logLik ? { peak: 1, logLik: logs } : best;
}

/** The density rises in a straight line from the minimum to the mode, and falls in one to the maximum. */
export const triangular: Family<ThreePoint> = {
  id: 'triangular',
  label: 'Triangular',
  parameters: ['minimum', 'mode', 'maximum'],
  examples: [3, 1, 4].map((mode) => ({ minimum: 1, mode, maximum: 4 })),
  create(params: ThreePoint): Distribution {
    checkThreePoint(triangular.label, params);
    const { minimum, mode, maximum } = params;
    const range = maximum - minimum;
    const [left, right] = [(mode - minimum) / range, (maximum - mode) / range];
    // Each works from one end, where the side nearer to it has the width `near`.
    const logWithin = (distance: number, rest: number, near: number, far: number): number => {
      if (distance <= 0) return -Infinity;
      if (rest <= 0) return 0;
      if (distance <= near) return 2 * Math.log(distance) - Math.log(near);
      const beyond = (rest * rest) / far;
      return beyond < 0.5 ? Math.log1p(-beyond) : Math.log(near + ((distance - near) * (far + rest)) / far);
    };
    const distanceTo = (p: number, near: number, far: number): number =>
      p <= near ? Math.sqrt(p * near) : (near + p * far) / (1 + Math.sqrt((1 - p) * far));
    return {
      support: [minimum, maximum],
      logPdf(x: number): number {
        if (x < minimum || x > maximum) return -Infinity;
        const height =
          x === mode ? 1 : x < mode ? (x - minimum) / (mode - minimum) : (maximum - x) / (maximum - mode);
        return Math.log((2 * height) / range);
      },
      logCdf: (x) => logWithin((x - minimum) / range, (maximum - x) / range, left, right),
      logSurvival: (x) => logWithin((maximum - x) / range, (x - minimum) / range, right, left),
      quantile: (p) => (p === 1 ? maximum : minimum + range * distanceTo(p, left, right)),
      upperQuantile: (p) => (p === 1 ? minimum : maximum - range * distanceTo(p, right, left)),
    };
  },
  fit: (sample) => threePointOf(fitBothEnds(sample, fitPeak)),
};
