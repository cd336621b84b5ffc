import { Unavailable } from '../errors';
import { log1mExp } from '../math/special';
import { extent, mean } from '../math/statistics';
import { checkParams, checkSample } from './checks';
import type { Distribution, Family } from './distribution';
import { abruptEnd, LEAST_SHAPE, shapedExp, shapedLog } from './shape';

export type GpdParams = { scale: number; shape: number };

// Given θ = shape / scale, the best shape is the mean of ln(1 + θx), so the search has one dimension
// (Grimshaw). It runs over w = ln(1 + θ · largest excess), which has no limits.

const MOST_SHAPE = 20;
/** The derivatives cancel at θ = 0, so a search steps this far beside it. */
const LEAST_W = 1e-6;

interface Profile extends GpdParams {
  w: number;
  /** Minus the log-likelihood per excess, up to a constant, and its derivatives by w. */
  value: number;
  slope: number;
  curvature: number;
}

function profileAt(excesses: Float64Array, largest: number, place: number): Profile {
  const w = Math.abs(place) < LEAST_W ? LEAST_W : place;
  const theta = Math.expm1(w);
  const n = excesses.length;
  const perLargest = 1 / largest;
  let [logs, first, second] = [0, 0, 0];
  // One logarithm serves a product of many terms, unless θ is so small that 1 + θx would lose it.
  const batch = Math.abs(w) < 0.05 || Math.abs(w) > 40 ? 1 : 16;
  for (let from = 0; from < n; from += batch) {
    let product = 1;
    for (let i = from, end = Math.min(n, from + batch); i < end; i++) {
      const x = excesses[i] * perLargest;
      const term = 1 + theta * x;
      const ratio = x / term;
      product *= term;
      first += ratio;
      second += ratio * ratio;
    }
    logs += batch === 1 ? Math.log1p(theta * excesses[from] * perLargest) : Math.log(product);
  }
  const [shape, rise, bend] = [logs / n, first / n, -second / n];
  const byTheta = rise / shape - 1 / theta + rise;
  const byThetaTwice = bend / shape - (rise / shape) ** 2 + 1 / theta ** 2 + bend;
  return {
    w,
    shape,
    scale: (largest * shape) / theta,
    value: Math.log(shape / theta) + shape,
    slope: byTheta * (1 + theta),
    curvature: byThetaTwice * (1 + theta) ** 2 + byTheta * (1 + theta),
  };
}

/** Newton's method, kept within the bracket seen so far. Null if it runs out of the allowed shapes. */
function descend(at: (w: number) => Profile, start: number): Profile | null {
  let [low, high] = [-Infinity, Infinity];
  let here = at(start);
  for (let pass = 0; pass < 100; pass++) {
    if (here.slope > 0) high = here.w;
    else low = here.w;
    const newton = here.curvature > 0 ? -here.slope / here.curvature : -Math.sign(here.slope);
    if (
      Math.abs(newton) < 1e-9 ||
      high - low < 1e-9 ||
      (here.w === LEAST_W && Math.abs(newton) < 2 * LEAST_W)
    ) {
      return here.shape > LEAST_SHAPE ? here : null;
    }
    const outside = here.slope > 0 ? here.shape < LEAST_SHAPE || here.w < -30 : here.shape > MOST_SHAPE;
    if (outside || Number.isNaN(newton)) return null;
    const next = here.w + Math.max(-1, Math.min(2, newton));
    here = at(next > low && next < high ? next : (low + high) / 2);
  }
  return null;
}

/** For the few small samples whose maximum is a ripple that Newton's method steps over. */
function scan(at: (w: number) => Profile): Profile | null {
  let right = at(12);
  while (right.shape > LEAST_SHAPE && right.w > -30) {
    const left = at(right.w - (right.w > 0 ? 0.5 : 0.125));
    if (left.slope < 0 && right.slope > 0) return descend(at, left.w);
    right = left;
  }
  return null;
}

/** Maximum likelihood. A `start` from a neighbouring threshold saves most of the passes over the excesses. */
export function fitGpd(excesses: Float64Array, start?: GpdParams): GpdParams {
  if (excesses.length === 0)
    throw new Unavailable('No value lies above the threshold, so there is no tail to fit.');
  checkSample(excesses, 3);
  const [least, largest] = extent(excesses);
  if (least < 0) throw new Unavailable('Not applicable: the sample has negative values.');
  const at = (w: number): Profile => profileAt(excesses, largest, w);
  const theta = start ? start.shape / start.scale : 0.1 / mean(excesses);
  const found = descend(at, Math.log1p(Math.max(-0.999, theta * largest))) ?? scan(at);
  if (found) return { scale: found.scale, shape: found.shape };
  if (at(12).slope > 0) throw abruptEnd('excesses');
  throw new Unavailable('The GPD likelihood has no maximum: too many excesses are next to zero.');
}

/** The law of an excess x ≥ 0: survival (1 + ξx/scale)^(-1/ξ). A positive shape ξ is the heavy tail. */
export const gpd: Family<GpdParams> = {
  id: 'gpd',
  label: 'Generalised Pareto',
  parameters: ['scale', 'shape'],
  examples: [0.2, 0, -1e-12, -0.3, 1.5].map((shape) => ({ scale: 2, shape })),
  create(params: GpdParams): Distribution {
    checkParams(gpd.label, params, { real: ['shape'], positive: ['scale'] });
    const { scale, shape } = params;
    const logScale = Math.log(scale);
    const logSurvival = (x: number): number => (x <= 0 ? 0 : -shapedLog(x / scale, shape));
    return {
      support: [0, shape < 0 ? -scale / shape : Infinity],
      logPdf(x: number): number {
        const logTail = logSurvival(x);
        return x < 0 || logTail === -Infinity ? -Infinity : (1 + shape) * logTail - logScale;
      },
      logCdf: (x) => log1mExp(logSurvival(x)),
      logSurvival,
      quantile: (p) => scale * shapedExp(-Math.log1p(-p), shape),
      upperQuantile: (p) => scale * shapedExp(Math.abs(Math.log(p)), shape),
    };
  },
  fit: (sample) => fitGpd(sample),
};
