import { computeHere, type Task } from '../compute';
import { randomStream } from '../math/random';
import type { RateSeries } from '../rates/series';
import { runMethod } from './methods/registry';
import { DEFAULT_HORIZONS, DEFAULT_METHODS, methodSettings } from './options';
import { DEFAULT_RATING_SCALE } from './rating-scale';

const QUOTES = 4000;
const PATHS = 100_000;

/** A random walk with tails about as heavy as a currency's. */
function madeUpSeries(): RateSeries {
  const random = randomStream(1, 'warm-up');
  const days = Int32Array.from({ length: QUOTES }, (_, at) => at);
  let level = 0;
  const rates = Float64Array.from(days, () =>
    Math.exp((level += (0.008 * random.normal()) / Math.sqrt(random.gamma(2.5)))),
  );
  return { base: 'EUR', currency: 'XXX', days, rates };
}

/**
 * A new process runs its first fit and paths several times slower, while the engine compiles them. This gets that
 * over with before the user asks for anything. It reads no data, and only counts the estimates that it made.
 */
export const warmUpTask: Task<null, number> = {
  name: 'warm-up',
  async run() {
    const request = {
      series: madeUpSeries(),
      side: 'depreciation',
      horizons: DEFAULT_HORIZONS,
      confidences: DEFAULT_RATING_SCALE.map(({ confidence }) => confidence),
      settings: methodSettings({ paths: PATHS }),
    } as const;
    let made = 0;
    for (const method of DEFAULT_METHODS) {
      const { estimates } = await runMethod(method, request, computeHere);
      made += estimates.filter(({ factor }) => factor !== null).length;
    }
    return made;
  },
};
