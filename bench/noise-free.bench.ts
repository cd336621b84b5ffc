// The noise-free GARCH quantiles on every ECB currency and side: their cost, and their error against a far finer
// setting and against the product's own paths. --paths=N and --many-paths=N set the two simulations' sizes.
import { formatValue } from '#shared/document/format';
import { attempt } from '#shared/errors';
import { DEFAULT_RATING_SCALE } from '#shared/factors/rating-scale';
import { fitGarch } from '#shared/garch/fit';
import { robustLaw } from '#shared/garch/laws';
import {
  factorsAtFineness,
  NOISE_FREE_MARGIN,
  noiseFreeFactors,
  type NoiseFreeFactor,
} from '#shared/garch/noise-free';
import { median } from '#shared/math/statistics';
import { dailyReturns } from '#shared/rates/returns';
import { SIDES } from '#shared/rates/series';
import type { GarchLaw } from '#shared/simulation/law';
import { factorMargin } from '#shared/simulation/precision';
import { simulateQuantiles, type SimulatedQuantile } from '#shared/simulation/simulate';
import { computeHere } from '#shared/compute';
import { ecbData } from '#testing/rates';
import { figure } from './support/figures';
import { TWELVE_MONTHS } from './support/simulation';

const GRID = {
  days: TWELVE_MONTHS,
  probabilities: DEFAULT_RATING_SCALE.map(({ confidence }) => 1 - confidence),
};
const HANDFUL = ['USD depreciation', 'TRY depreciation', 'CHF appreciation'];
const FAR_FINER = 4;
const TARGETS = { seconds: 0.3, megabytes: 100, timesFaster: 50 };
/** A 95% interval spans so many standard errors. */
const INTERVAL_ERRORS = 3.92;

interface Case {
  name: string;
  law: GarchLaw;
  found: NoiseFreeFactor[];
  seconds: number;
  fitSeconds: number;
}

function pathsFor(flag: string, usual: number): number {
  return Number(process.argv.find((word) => word.startsWith(`${flag}=`))?.split('=')[1] ?? usual);
}

/** Processor time, which other work on the machine does not lengthen. */
function clock(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function evaluateAll(): Case[] {
  return ecbData().series.flatMap((series) =>
    SIDES.flatMap((side) => {
      const { values } = dailyReturns(series, side);
      const started = clock();
      const law = attempt(() => robustLaw(values, fitGarch(values, 'robust').params, 'cycle'));
      if (!law.ok) return [];
      const fitted = clock();
      const found = noiseFreeFactors(law.value, GRID).flat();
      return {
        name: `${series.currency} ${side}`,
        law: law.value,
        found,
        seconds: clock() - fitted,
        fitSeconds: fitted - started,
      };
    }),
  );
}

async function simulate({ law, name }: Case, paths: number): Promise<SimulatedQuantile[]> {
  return (
    await simulateQuantiles(computeHere, { law, ...GRID, size: { paths }, seed: 1, stream: name })
  ).flat();
}

/** Each cell's distance from the paths' quantile, in standard errors of that quantile. */
function errorsOf({ found }: Case, simulated: SimulatedQuantile[]): number[] {
  return simulated.map(
    ({ quantile, low, high }, at) =>
      (INTERVAL_ERRORS * Math.abs(Math.log(found[at].factor) - quantile)) / (high - low),
  );
}

const spread = (seconds: number[]): string =>
  `median ${median(seconds).toFixed(2)} s, slowest ${Math.max(...seconds).toFixed(2)} s`;

ecbData();
const memoryBefore = process.memoryUsage().rss;
const cases = evaluateAll();
const megabytes = (1024 * process.resourceUsage().maxRSS - memoryBefore) / 2 ** 20;
const seconds = cases.map((each) => each.seconds);
figure(
  `Robust GARCH fit, ${cases.length} ECB currencies and sides`,
  spread(cases.map((each) => each.fitSeconds)),
);
figure('Noise-free quantiles, 5 ratings × 12 horizons, processor time', spread(seconds), {
  text: `${TARGETS.seconds} s or less`,
  met: Math.max(...seconds) <= TARGETS.seconds,
});
figure('Peak memory that they add', `${megabytes.toFixed(0)} MB`, {
  text: `under ${TARGETS.megabytes} MB`,
  met: megabytes < TARGETS.megabytes,
});

const gaps = cases.flatMap(({ law, found }) =>
  factorsAtFineness(law, GRID, FAR_FINER)
    .flat()
    .map(({ factor }, at) => Math.abs(factor - found[at].factor)),
);
const unsettled = cases.flatMap(({ found }) => found).filter(({ settled }) => !settled).length;
figure(
  `Largest gap from the finest setting, ${formatValue(gaps.length, 'integer')} cells`,
  `${Math.max(...gaps).toFixed(5)}; ${unsettled} not settled`,
  {
    text: `${NOISE_FREE_MARGIN} or less`,
    met: Math.max(...gaps) <= NOISE_FREE_MARGIN,
  },
);

const paths = pathsFor('--paths', 1_000_000);
const errors: number[] = [];
for (const each of cases) errors.push(...errorsOf(each, await simulate(each, paths)));
const inside = errors.filter((error) => error <= INTERVAL_ERRORS / 2).length / errors.length;
figure(
  `Cells within the 95% interval of ${formatValue(paths, 'integer')} paths`,
  formatValue(inside, { percentDecimals: 1 }),
);

const manyPaths = pathsFor('--many-paths', 32_000_000);
for (const each of cases.filter(({ name }) => HANDFUL.includes(name))) {
  const started = clock();
  const simulated = await simulate(each, manyPaths);
  // The interval narrows as the square root of the paths.
  const needed = (clock() - started) * (Math.max(...simulated.map(factorMargin)) / NOISE_FREE_MARGIN) ** 2;
  const gap = Math.max(
    ...simulated.map(({ quantile }, at) => Math.abs(Math.exp(quantile) - each.found[at].factor)),
  );
  figure(
    `${each.name}: largest gap from ${formatValue(manyPaths, 'integer')} paths`,
    `${gap.toFixed(4)}; at most ${Math.max(...errorsOf(each, simulated)).toFixed(1)} standard errors`,
  );
  figure(
    `${each.name}: paths to ±${NOISE_FREE_MARGIN}, extrapolated`,
    `${needed.toFixed(0)} s, ${(needed / each.seconds).toFixed(0)} times as long`,
    {
      text: `${TARGETS.timesFaster} times or more`,
      met: needed / each.seconds >= TARGETS.timesFaster,
    },
  );
}
