import { toIso } from '../../dates';
import { warning, type Warning } from '../../document/warnings/warning';
import { attemptAsync, type Outcome } from '../../errors';
import { ENOUGH_PATHS_BEYOND, leastPaths } from '../../simulation/precision';
import type { RunContext } from '../analysis';
import { varBacktestTask } from './backtest.task';
import { bookOf, type Book } from './book';
import { copulaRisk, fitMargins, type CopulaRequest } from './copula-risk';
import { dependenceTask } from './dependence.task';
import { riskRow, type Figures, type Histogram } from './risk-figures';
import { focusedRow } from './focus';
import { lossesOf } from './history';
import { warningsFor } from './history-worse';
import { drawsOf, horizonsOf } from './horizons';
import { isCopula, isObserved, METHOD_LABELS, type PortfolioMethod } from './methods';
import { observedTask } from './observed.task';
import type { PortfolioOptions } from './options';
import type { LossDistribution, PortfolioResult, VarBacktest } from './result';
import { applyShock, replayEpisode } from './scenarios';

const LEAST_BACKTEST_WINDOW = 250;
/** The share of the progress bar that comes before the simulations. */
const FITTING_SHARE = 0.2;

type Context = RunContext<PortfolioResult>;
/** By horizon. */
type Found = { figures: Outcome<Figures>; histogram?: Histogram }[];

async function backtestOf(
  book: Book,
  options: PortfolioOptions,
  { compute }: Context,
): Promise<VarBacktest | null> {
  const { blockSize, threshold, keepZeros, seed, backtestCopulas } = options;
  const window = Math.min(options.backtestWindow, Math.floor(book.daily.ends.length / 2));
  if (window < LEAST_BACKTEST_WINDOW) return null;
  // A calibration that expects under one breach cannot place the VaR, nor the test judge it.
  const confidence = window * (1 - options.confidence) > 0.999 ? options.confidence : 0.99;
  const chosen = options.methods.filter((method) => backtestCopulas || isObserved(method));
  const request = { common: book.common, values: book.values, window, keepZeros, seed };
  const tested = (chosen.length > 0 ? chosen : (['historical'] as const)).map((method) =>
    compute(varBacktestTask, { ...request, method, tuning: { confidence, blockSize, threshold } }),
  );
  return { confidence, window, methods: await Promise.all(tested) };
}

/** One copula after the other, so that a worker builds each one's tables once. */
async function simulateAll(
  fitted: Pick<CopulaRequest, 'margins' | 'copula' | 'values'>,
  options: PortfolioOptions,
  context: Context,
): Promise<Map<PortfolioMethod, Found>> {
  const { confidence, paths, seed } = options;
  const draws = horizonsOf(options).map((horizon) => drawsOf(horizon, options.daysPerMonth));
  const days = [...new Set(draws)].sort((a, b) => a - b);
  const copulas = options.methods.filter(isCopula);
  const found = new Map<PortfolioMethod, Found>();
  for (const [at, method] of copulas.entries()) {
    const report = (done: number): void =>
      context.progress(
        FITTING_SHARE + ((1 - FITTING_SHARE) * (at + done)) / copulas.length,
        `Simulating the ${METHOD_LABELS[method]}`,
      );
    const simulated = await attemptAsync(() =>
      copulaRisk({ ...fitted, method, days, confidence, paths, seed }, context, report),
    );
    found.set(
      method,
      draws.map((count) => (simulated.ok ? simulated.value[days.indexOf(count)] : { figures: simulated })),
    );
  }
  return found;
}

function fewPaths({ methods, paths, confidence }: PortfolioOptions): Warning[] {
  const needed = leastPaths(confidence);
  if (paths >= needed || !methods.some(isCopula)) return [];
  return [warning('few-paths/copulas', { beyond: ENOUGH_PATHS_BEYOND, needed })];
}

export async function runPortfolio(options: PortfolioOptions, context: Context): Promise<PortfolioResult> {
  const { base, confidence, blockSize, threshold, methods, daysPerMonth } = options;
  const { compute } = context;
  const book = bookOf(context.data[0], options);
  const { holdings, values, common, daily } = book;
  const horizons = horizonsOf(options);
  const observing = methods.filter(isObserved);
  const request = { common, values, methods: observing, tuning: { confidence, blockSize, threshold } };

  context.progress(0, 'Fitting and backtesting');
  const [dependence, { margins, warnings }, backtest, observed] = await Promise.all([
    compute(dependenceTask, daily.y),
    fitMargins(methods.some(isCopula) ? common : [], options.keepZeros, compute),
    backtestOf(book, options, context),
    Promise.all(
      horizons.map((horizon) =>
        compute(observedTask, { ...request, horizon, draws: drawsOf(horizon, daysPerMonth) }),
      ),
    ),
  ]);
  const found = await simulateAll({ margins, copula: dependence, values }, options, context);
  observing.forEach((method, at) =>
    found.set(
      method,
      observed.map(({ figures }) => ({ figures: figures[at] })),
    ),
  );
  const foundBy = (method: PortfolioMethod, at: number): Found[number] => (found.get(method) as Found)[at];

  const { days } = common[0];
  const result: PortfolioResult = {
    base,
    confidence,
    first: toIso(days[0]),
    last: toIso(days[days.length - 1]),
    observations: daily.ends.length,
    exposure: book.exposure,
    holdings,
    risk: horizons.flatMap((horizon, at) =>
      methods.map((method) => riskRow({ method, ...horizon }, foundBy(method, at).figures, book)),
    ),
    pastVar: horizons.map((horizon, at) => ({ ...horizon, var: observed[at].pastVar })),
    distributions: horizons.flatMap((horizon, at) =>
      (['historical', ...methods.filter(isCopula)] as const).flatMap((source): LossDistribution[] => {
        const { histogram } = source === 'historical' ? observed[at] : foundBy(source, at);
        return histogram ? [{ source, ...horizon, ...histogram }] : [];
      }),
    ),
    margins,
    dependence,
    backtest,
    scenarios: {
      shocks: options.shocks.map((shock) => applyShock(shock, holdings)),
      episodes: options.episodes.map((episode) => replayEpisode(episode, holdings, book.whole, book.stored)),
      worst: horizons.map((horizon, at) => ({ ...horizon, windows: observed[at].worst })),
    },
    daily: {
      dates: daily.ends.map((end) => toIso(days[end])),
      losses: Array.from(lossesOf(values, daily.y).total),
    },
    warnings: [
      ...options.positions.flatMap(({ currency, caveat }) =>
        caveat ? [warning('caveat', { reason: caveat }, { currency })] : [],
      ),
      ...book.warnings,
      ...warnings,
      ...fewPaths(options),
    ],
  };
  return { ...result, warnings: warningsFor(result, focusedRow(result, options.focus)) };
}
