import { minimiseScalar, nelderMead } from '../math/optimise';
import { linearGrid, sorted } from '../math/statistics';
import { checkSample } from './checks';
import { condense, mapWeighted, weightedSum, type Weighted } from './weighted';

// A likelihood can grow without limit as an end point closes in on the extreme value. One that finds no
// maximum on its way in is held back, to a quarter of the spacing of the outermost values.

const HELD_GAP = 0.25;
/** How much closer than the held gap a maximum is looked for, as a log. */
const REACH = 5;
/** In ranges of the sample. Further out, a family is at its limit with no end point. */
const MOST_GAP = 50;

/** A sample moved onto 0 to 1, with the logs of the held gaps below and above it. */
interface UnitSample {
  points: Weighted;
  least: number;
  range: number;
  logGaps: number[];
}

function outerSpacing(values: Float64Array): number {
  const outermost: number[] = [];
  for (let at = 0; at < values.length && outermost.length < 5; at++) {
    if (values[at] !== outermost.at(-1)) outermost.push(values[at]);
  }
  return Math.abs(outermost[outermost.length - 1] - outermost[0]) / (outermost.length - 1);
}

function onUnitRange(sample: Float64Array): UnitSample {
  checkSample(sample, 5);
  const ascending = sorted(sample);
  const least = ascending[0];
  const range = ascending[ascending.length - 1] - least;
  const points = condense(ascending.map((value) => (value - least) / range));
  // The floor keeps the gap from vanishing when the sample's offset is added back.
  const floor = 1e-11 * (1 + Math.abs(least) / range);
  const logGaps = [points.values, points.values.toReversed()].map((values) =>
    Math.log(Math.max(floor, HELD_GAP * outerSpacing(values))),
  );
  return { points, least, range, logGaps };
}

/** `search` gives the best log gaps above the given floors. An end that runs to its floor is held back. */
function holdingBack(held: number[], search: (floors: number[]) => number[]): number[] {
  let floors = held.map((logGap) => logGap - REACH);
  for (;;) {
    const found = search(floors);
    const raised = floors.map((floor, end) => (found[end] < floor + 0.5 ? held[end] : floor));
    if (raised.every((floor, end) => floor === floors[end])) return found;
    floors = raised;
  }
}

/**
 * Profiles the likelihood over a lower end point. `fitAbove` gets the distances from it, in units of
 * `unit`, and fits the other parameters.
 */
export function fitLowerEnd<Fit extends { logLik: number }>(
  sample: Float64Array,
  fitAbove: (distances: Weighted) => Fit,
): { fit: Fit; location: number; unit: number } {
  const { points, least, range, logGaps } = onUnitRange(sample);
  const fitAt = (logGap: number): Fit => {
    const gap = Math.exp(logGap);
    return fitAbove(mapWeighted(points, (value) => value + gap));
  };
  const cost = (logGap: number): number => -fitAt(logGap).logLik;
  const [x] = holdingBack([logGaps[0]], ([floor]) => {
    const grid = linearGrid(floor, Math.log(MOST_GAP), 8);
    const costs = grid.map(cost);
    const best = costs.indexOf(Math.min(...costs.filter(Number.isFinite)));
    return [minimiseScalar(cost, grid[Math.max(0, best - 1)], grid[Math.min(7, best + 1)], 2e-3).x];
  });
  return { fit: fitAt(x), location: least - range * Math.exp(x), unit: range };
}

/** The same for two end points. `fitWithin` gets each value's share of the way from one to the other. */
export function fitBothEnds<Fit extends { logLik: number }>(
  sample: Float64Array,
  fitWithin: (shares: Weighted) => Fit,
): { fit: Fit; minimum: number; maximum: number } {
  const { points, least, range, logGaps } = onUnitRange(sample);
  const fitAt = ([below, above]: number[]): Fit =>
    fitWithin(mapWeighted(points, (value) => (value + below) / (1 + below + above)));
  const cost = (gaps: number[]): number => points.count * Math.log1p(gaps[0] + gaps[1]) - fitAt(gaps).logLik;
  const gaps = holdingBack(logGaps, (floors) => {
    // A sine folds the plane into the allowed box, and leaves no plateau outside it to stall on.
    const folded = (point: readonly number[]): number[] =>
      floors.map((floor, end) => floor + ((Math.log(MOST_GAP) - floor) * (1 + Math.sin(point[end]))) / 2);
    const settings = { step: 0.3, tolerance: 1e-4, maxEvaluations: 400 };
    return folded(nelderMead((point) => cost(folded(point).map(Math.exp)), [-0.3, -0.3], settings).point);
  }).map(Math.exp);
  return { fit: fitAt(gaps), minimum: least - range * gaps[0], maximum: least + range * (1 + gaps[1]) };
}

/** Fits a law to the logs of the distances, and gives the likelihood of the distances themselves. */
export function onLogs<Fit extends { logLik: number }>(
  fitLogs: (logs: Weighted) => Fit,
): (distances: Weighted) => Fit {
  return (distances) => {
    const logs = mapWeighted(distances, Math.log);
    const fit = fitLogs(logs);
    return { ...fit, logLik: fit.logLik - weightedSum(logs, (log) => log) };
  };
}
