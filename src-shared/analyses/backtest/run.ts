import { calendarOf, toDay, toIso, type Day } from '../../dates';
import { counted, formatValue } from '../../document/format';
import { warning } from '../../document/warnings/warning';
import { InputError } from '../../errors';
import { extent, sum } from '../../math/statistics';
import type { RateData } from '../../rates/series';
import { ENOUGH_PATHS_BEYOND } from '../../simulation/precision';
import type { RunContext } from '../analysis';
import { confidenceOf, ratingAt } from '../../factors/rating-scale';
import { subjectsOf } from '../../factors/scope';
import { hasFewPaths } from '../../factors/warnings';
import { calibrate, testedMethods, type Calibrated } from './calibrate';
import { COMPARISON_CONFIDENCES } from '../../inference/coverage';
import { planOf, testCurrency, type CurrencyTest, type Plan } from './currency';
import type { BacktestOptions } from './options';
import { poolMethod } from './pooling';
import type { BacktestResult } from './result';
import { panelFor } from '../../peers/peers';

const FEW_PATHS = warning('few-paths/backtest', { beyond: ENOUGH_PATHS_BEYOND });

function requireWindows(plans: readonly Plan[], { walkForward }: BacktestOptions): void {
  if (plans.some(({ testable }) => testable.length > 0)) return;
  const longest = plans.reduce((a, b) => (b.series.days.length > a.series.days.length ? b : a));
  const lead = plans.length > 1 ? 'No currency can be tested. ' : '';
  throw new InputError(`${lead}${longest.obstacle}`, walkForward ? 'walkForward.firstYear' : 'split');
}

function lastDay({ series }: RateData, { to }: BacktestOptions): Day {
  return Math.min(Math.max(...series.map(({ days }) => days.at(-1) ?? -Infinity)), to ? toDay(to) : Infinity);
}

function isNoisy({ estimates }: Calibrated, confidence: number): boolean {
  return [...estimates.values()].flat().some((each) => each.confidence === confidence && hasFewPaths(each));
}

export async function runBacktest(
  options: BacktestOptions,
  context: RunContext<BacktestResult>,
): Promise<BacktestResult> {
  const { base, side, horizons, ratingScale } = options;
  const methods = testedMethods(options);
  const confidence = confidenceOf(options);
  const confidences = [...new Set([confidence, ...COMPARISON_CONFIDENCES])];
  const setting = { options, confidences, methods };
  const subjects = subjectsOf(context.data[0], { ...options, panelData: context.data[1] });
  const panel = await panelFor(subjects[0]);
  const dataEnd = lastDay(context.data[0], options);
  const plans = subjects.map((subject) => planOf(subject, options, dataEnd, panel));
  requireWindows(plans, options);

  const tests = new Map<Plan, CurrencyTest>();
  let noisy = false;
  const resultSoFar = (): BacktestResult => {
    const done = plans.flatMap((plan) => tests.get(plan) ?? []);
    const scores = done.flatMap((test) => test.scores);
    const pooled = methods.map(({ id }) => poolMethod(id, scores, horizons, confidences));
    const ends = done.flatMap((test) => test.ends);
    const [first, last] = extent(ends);
    return {
      base,
      side,
      confidence,
      rating: ratingAt(ratingScale, confidence),
      horizons,
      tested: ends.length > 0 ? { first: toIso(first), last: toIso(last) } : null,
      methods,
      results: scores.map(({ row }) => row),
      pooled: pooled.map(({ row }) => row),
      pooledCoverage: pooled.flatMap(({ coverage }) => coverage),
      years: pooled.flatMap(({ years }) => years),
      currencies: done.map(({ currency, realised }) => ({ currency, realised })),
      warnings: [...(noisy ? [FEW_PATHS] : []), ...plans.flatMap(({ warnings }) => warnings)],
      adjustments: context.data[0].adjustments,
      pending: plans.filter((plan) => !tests.has(plan)).map(({ series }) => series.currency),
    };
  };

  const total = sum(plans.map(({ periods }) => periods.length));
  let finished = 0;
  const waiting = plans.values();
  const work = async (): Promise<void> => {
    for (const plan of waiting) {
      const calibrations: Calibrated[] = [];
      for (const period of plan.periods) {
        const what = `${plan.series.currency} to ${calendarOf(period.split).year}`;
        context.progress(
          finished / total,
          `${what}: ${formatValue(finished + 1, 'integer')} of ${counted(total, 'calibration')}`,
        );
        calibrations.push(await calibrate(plan, period, setting, context.compute));
        finished++;
      }
      noisy ||= calibrations.some((each) => isNoisy(each, confidence));
      tests.set(plan, testCurrency(plan, calibrations, setting));
      if (tests.size < plans.length) context.partial(resultSoFar());
    }
  };
  await Promise.all(Array.from({ length: Math.max(2, context.workers) }, work));
  return resultSoFar();
}
