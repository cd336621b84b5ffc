import { Unavailable } from '../errors';
import { minimiseSmooth, type Minimum, type SmoothObjective } from '../math/optimise';
import { log1mExp } from '../math/special';
import { checkParams, standardise } from './checks';
import type { Distribution, Family } from './distribution';
import { abruptEnd, LEAST_SHAPE, shapedExp, shapedLog } from './shape';

export type GevParams = { location: number; scale: number; shape: number };

/** The likelihood also grows without limit for very large shapes, as the lower end point nears a value. */
export const MOST_SHAPE = 5;
const LEAST_LOG_SCALE = Math.log(1e-5);
/** The first start nearly always succeeds. */
const START_SHAPES = [0, -0.4, 0.5, -0.8];

/** Minus the log-likelihood, in location, ln scale and shape; given `times`, also in the location's slope. */
export function gevObjective(values: Float64Array, times?: Float64Array): SmoothObjective {
  const n = values.length;
  return ([location, logScale, shape, slope], gradient) => {
    const scale = Math.exp(logScale);
    let [total, byLocation, byScale, byShape, bySlope] = [n * logScale, 0, n, 0, 0];
    for (let i = 0; i < n; i++) {
      const z = (values[i] - (times ? location + slope * times[i] : location)) / scale;
      const bend = shape * z;
      if (bend <= -1) return Infinity;
      const y = shapedLog(z, shape);
      const rate = Math.exp(-y);
      const byY = 1 + shape - rate;
      const yByShape =
        Math.abs(bend) < 1e-4 ? z * z * (bend * (2 / 3 - 0.75 * bend) - 0.5) : (z / (1 + bend) - y) / shape;
      total += (1 + shape) * y + rate;
      byLocation -= byY / (1 + bend);
      byScale -= (byY * z) / (1 + bend);
      byShape += y + byY * yByShape;
      if (times) bySlope -= (byY * times[i]) / (1 + bend);
    }
    gradient[0] = byLocation / scale;
    gradient[1] = byScale;
    gradient[2] = byShape;
    if (times) gradient[3] = bySlope / scale;
    return total;
  };
}

function searchFrom(ascending: Float64Array, shape: number): Minimum {
  const [least, greatest] = [ascending[0], ascending[ascending.length - 1]];
  const location = -0.3;
  // Wide enough that the start holds every value, and that none far below the rest overflows.
  const scale = Math.max(
    0.85,
    1.2 * shape * (location - least),
    1.2 * shape * (location - greatest),
    -least / 5,
  );
  return minimiseSmooth(gevObjective(ascending), [location, Math.log(scale), shape], {
    lower: [-Infinity, LEAST_LOG_SCALE, LEAST_SHAPE],
    upper: [Infinity, Infinity, MOST_SHAPE],
    maxIterations: 100,
  });
}

function fit(sample: Float64Array): GevParams {
  const { values, centre, spread } = standardise(sample, 5);
  let abrupt = false;
  for (const start of START_SHAPES) {
    const { point, converged } = searchFrom(values, start);
    const [location, logScale, shape] = point;
    if (converged && shape > LEAST_SHAPE && shape < MOST_SHAPE && logScale > LEAST_LOG_SCALE) {
      return { location: centre + spread * location, scale: spread * Math.exp(logScale), shape };
    }
    abrupt ||= shape < LEAST_SHAPE + 0.01;
  }
  if (abrupt) throw abruptEnd('maxima');
  throw new Unavailable('The GEV likelihood has no maximum: the values are too few, or too many are equal.');
}

/** CDF exp(-(1 + ξz)^(-1/ξ)), z = (x - location) / scale. A positive shape ξ is the heavy tail. */
export const gev: Family<GevParams> = {
  id: 'gev',
  label: 'Generalised extreme value',
  parameters: ['location', 'scale', 'shape'],
  examples: [0.2, 0, 1e-12, -0.3, 1.5].map((shape) => ({ location: 1, scale: 2, shape })),
  create(params: GevParams): Distribution {
    checkParams(gev.label, params, { real: ['location', 'shape'], positive: ['scale'] });
    const { location, scale, shape } = params;
    const logScale = Math.log(scale);
    const reduced = (x: number): number => shapedLog((x - location) / scale, shape);
    const atRate = (rate: number): number => location + scale * shapedExp(-Math.log(rate), shape);
    return {
      support: [atRate(Infinity), atRate(0)],
      logPdf(x: number): number {
        const y = reduced(x);
        return Number.isFinite(y) ? -logScale - (1 + shape) * y - Math.exp(-y) : -Infinity;
      },
      logCdf: (x) => -Math.exp(-reduced(x)),
      logSurvival(x: number): number {
        const y = reduced(x);
        return y > 40 ? -y : log1mExp(-Math.exp(-y));
      },
      quantile: (p) => atRate(Math.abs(Math.log(p))),
      upperQuantile: (p) => atRate(Math.abs(Math.log1p(-p))),
    };
  },
  fit,
};
