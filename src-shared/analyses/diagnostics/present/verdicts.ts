import { longDate } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import { counted, factorText, formatValue, listed } from '../../../document/format';
import type { Outcome } from '../../../errors';
import { failedTests, SIGNIFICANCE, TEST_LABELS, TESTS } from '../../../inference/fit-result';
import { hasFewPaths } from '../../../factors/warnings';
import type {
  AssumptionsPanel,
  Autocorrelation,
  Convergence,
  DiagnosticsResult,
  RollingVolatility,
  Split,
} from '../result';
import { ONE_DECIMAL_PERCENT, pText, type Verdict } from './parts';

/** Half a point of a factor: simulation noise beyond this could move a decision. */
const TOLERABLE_NOISE = 0.005;
const WEAK_CORRELATION = 0.1;

export const CHECKS = {
  returns: 'Autocorrelation of returns',
  'squared-returns': 'Autocorrelation of squared returns',
  losses: 'Autocorrelation of overlapping losses',
  volatility: 'Rolling volatility',
  'random-split': 'Random 70/30 split',
  'date-split': 'Split by date',
  paths: 'Number of paths',
} as const;
export type Check = keyof typeof CHECKS;

function judged<Found>(outcome: Outcome<Found>, judge: (found: Found) => Verdict): Verdict {
  if (outcome.ok) return judge(outcome.value);
  return { holds: null, sentence: outcome.reason };
}

function independence(
  { ljungBox }: Autocorrelation,
  sentences: Record<'holds' | 'fails', (evidence: string) => string>,
): Verdict {
  const holds = ljungBox.p >= SIGNIFICANCE;
  return { holds, sentence: sentences[holds ? 'holds' : 'fails'](`Ljung-Box ${pText(ljungBox.p)}`) };
}

function ofReturns(found: Autocorrelation, lags: number): Verdict {
  const largest = found.correlations.slice(0, lags).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return independence(found, {
    holds: (evidence) =>
      `One day’s return says nothing measurable of the next days’ (${evidence}), as the Monte Carlo methods assume.`,
    fails: (evidence) =>
      `Returns are ${Math.abs(largest) < WEAK_CORRELATION ? 'weakly ' : ''}correlated from day to day (${evidence}, strongest correlation ${formatValue(largest, { decimals: 2 })}), which the Monte Carlo methods ignore.`,
  });
}

function ofSquaredReturns(found: Autocorrelation): Verdict {
  return independence(found, {
    holds: (evidence) =>
      `Large moves show no tendency to follow one another (${evidence}), so drawing days independently is fair.`,
    fails: (evidence) =>
      `Large moves follow one another (${evidence}), so drawing days independently understates how bad a turbulent spell can be.`,
  });
}

function ofLosses(found: Autocorrelation & { separate: number }): Verdict {
  return independence(found, {
    holds: (evidence) => `The overlapping losses show no measurable dependence (${evidence}).`,
    fails: (evidence) =>
      `The ${counted(found.count, 'overlapping loss', 'overlapping losses')} are dependent (${evidence}) and cover only ` +
      `${counted(found.separate, 'separate period')}, so GEV and POT know less than their standard errors suggest.`,
  });
}

function ofVolatility({ points, overall, p }: RollingVolatility): Verdict {
  const percent = (volatility: number): string => formatValue(volatility, ONE_DECIMAL_PERCENT);
  const lowest = points.reduce((a, b) => (b.volatility < a.volatility ? b : a));
  const highest = points.reduce((a, b) => (b.volatility > a.volatility ? b : a));
  const holds = p >= SIGNIFICANCE;
  return {
    holds,
    sentence:
      `Volatility ranged from ${percent(lowest.volatility)} to ${percent(highest.volatility)} (${longDate(highest.date)}), ` +
      `${holds ? 'no more than chance explains' : 'more than one law for all days explains'} (${pText(p)}), ` +
      `and ends the window at ${percent(points[points.length - 1].volatility)} against ${percent(overall)} overall.`,
  };
}

function ofSplit({ date, tested, family, families }: Split): Verdict {
  const { tests } = families.find((each) => each.family === family) as Split['families'][number];
  const failed = failedTests(tests);
  const law = `The ${familyLabel(family)} law fitted ${date ? `up to ${longDate(date)}` : 'to a random 70%'}`;
  const rest = `the ${date ? `${counted(tested, 'return')} since` : `other ${counted(tested, 'return')}`}`;
  const smallest = `smallest ${pText(Math.min(...TESTS.map((test) => tests[test].p)))}`;
  if (failed.length === 0)
    return { holds: true, sentence: `${law} passes all three tests on ${rest} (${smallest}).` };
  const by =
    failed.length === TESTS.length ? 'all three tests' : listed(failed.map((test) => TEST_LABELS[test]));
  const meaning = date
    ? 'the later period is unlike the earlier'
    : 'it does not carry over to days that it has not seen';
  return { holds: false, sentence: `${law} is rejected on ${rest} by ${by} (${smallest}), so ${meaning}.` };
}

function ofConvergence({ steps, exact }: Convergence, confidence: number): Verdict {
  const { paths, factor, low, high } = steps[steps.length - 1];
  const count = counted(paths, 'path');
  if (low === null || high === null || hasFewPaths({ paths, confidence })) {
    return {
      holds: false,
      sentence: `${count} leave too few beyond the quantile to trust the factor of ${factorText(factor)}, so use more.`,
    };
  }
  const margin = Math.max(factor - low, high - factor);
  const holds = margin <= TOLERABLE_NOISE;
  const found = `the factor is ${factorText(factor)} ± ${factorText(margin)}${exact === null ? '' : `, against an exact ${factorText(exact)}`}`;
  return {
    holds,
    sentence: holds
      ? `${count} are enough: ${found}.`
      : `${count} leave visible noise: ${found}, so use more paths or the Exact method.`,
  };
}

/** One plain sentence for each check. */
export function verdictsOf(
  panel: AssumptionsPanel,
  { confidence }: DiagnosticsResult,
  lags: number,
): Record<Check, Verdict> {
  const { returns, squaredReturns, losses } = panel.autocorrelation;
  return {
    returns: judged(returns, (found) => ofReturns(found, lags)),
    'squared-returns': judged(squaredReturns, ofSquaredReturns),
    losses: judged(losses, (found) => ofLosses({ ...found, separate: panel.separatePeriods })),
    volatility: judged(panel.volatility, ofVolatility),
    'random-split': judged(panel.randomSplit, ofSplit),
    'date-split': judged(panel.dateSplit, ofSplit),
    paths: judged(panel.convergence, (found) => ofConvergence(found, confidence)),
  };
}
