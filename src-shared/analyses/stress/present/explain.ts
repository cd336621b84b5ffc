import { longDate } from '../../../dates';
import { counted, factorText, formatValue } from '../../../document/format';
import { poolIn, type CurrencyResult, type StressFactor, type StressResult } from '../../../factors/result';
import { methodLabel, spanText } from '../../../factors/wording';
import { factorAt } from '../../../factors/factor-table';
import { credibilityIn } from './peers';
import { credibilityText } from '../../../factors/present-peers';
import { WARNING_KINDS } from '../../../document/warnings/kinds';

const SHARE = { percentDecimals: 1 };
/** A log loss within this share of the normal law's is put down to volatility alone. */
const ALIKE = 0.1;
const FROM_THE_DAILY_FIT = ['bestfit', 'exact'];

function meaning({ base, side }: StressResult, { currency, horizon }: StressFactor, factor: number): string {
  const span = counted(horizon, 'month');
  if (side === 'depreciation') {
    return `${currency} can lose ${formatValue(1 - factor, SHARE)} of its value in ${base} over ${span}`;
  }
  const growth = factor < 0.01 ? 'more than a hundredfold' : `by ${formatValue(1 / factor - 1, SHARE)}`;
  return `a liability in ${currency} can grow ${growth} in ${base} over ${span}`;
}

function tailText({ fit, family }: CurrencyResult, method: string): string {
  const params = fit?.fits.find((each) => each.family === family)?.params;
  if (!params || !FROM_THE_DAILY_FIT.includes(method)) return 'what this method makes of the large moves';
  if (family === 'student-t') {
    return `the heavy tail of the fitted Student t, with ${formatValue(params.df, { decimals: 2 })} degrees of freedom`;
  }
  return family === 'cauchy'
    ? 'the fitted Cauchy law, whose tail is so heavy that it has no mean'
    : 'the fitted law';
}

/** Splits a factor into what volatility alone would give, and what the method adds. */
function cause(result: StressResult, detail: CurrencyResult, cell: StressFactor, factor: number): string[] {
  if (cell.method === 'peers')
    return [
      `It is the factor of the ${poolIn(detail.models)?.group} group, and owes nothing to this currency’s quotes.`,
    ];
  if (!detail.daily || cell.method === 'historical') return [];
  const { sd, normalFactors } = detail.daily;
  const plain = normalFactors[result.horizons.indexOf(cell.horizon)];
  const start = `Its daily volatility is ${formatValue(sd, { percentDecimals: sd < 0.001 ? 3 : 2 })}, at which independent normal days would give ${factorText(plain)}`;
  const [loss, plainLoss] = [-Math.log(factor), -Math.log(plain)];
  if (loss > (1 + ALIKE) * plainLoss)
    return [`${start}; the rest comes from ${tailText(detail, cell.method)}.`];
  if (loss >= (1 - ALIKE) * plainLoss) return [`${start}, so volatility explains nearly all of it.`];
  return [`${start}; this method is milder than that.`];
}

function history({ side }: StressResult, { worst, daily }: CurrencyResult, horizon: number): string[] {
  const loss = worst.find((each) => each.horizon === horizon);
  if (!loss || !daily) return [];
  const move = side === 'depreciation' ? -Math.expm1(daily.worst) : Math.expm1(-daily.worst);
  return [
    `The worst ${spanText(horizon)} in the window, to ${longDate(loss.ended)}, gave ${factorText(loss.factor)}, ` +
      `and the worst day, ${longDate(daily.worstDate)}, was a ${side === 'depreciation' ? 'fall' : 'rise'} of ${formatValue(move, 'percent')}.`,
  ];
}

/** Why an adopted factor is what it is, in a few sentences. */
export function explainFactor(result: StressResult, detail: CurrencyResult, horizon: number): string {
  const cell = factorAt(result, { currency: detail.currency, horizon });
  if (!cell) return '';
  const label = methodLabel(result, cell.method);
  if (cell.factor === null) return `${label} has no factor at ${counted(horizon, 'month')}. ${cell.reason}`;
  const gives = `${label} gives ${factorText(cell.factor)}`;
  if (cell.implausible)
    return `${gives}, which is implausible. ${cell.implausible} Nothing is sized on it. ${WARNING_KINDS.implausible.advice}`;
  const lead = `${gives}: ${meaning(result, cell, cell.factor)}.`;
  const credibility = cell.blend && credibilityIn(result, detail);
  const blended = credibility?.cells.find((each) => each.horizon === horizon);
  if (credibility && blended) return `${lead} ${credibilityText(credibility, blended)}`;
  return [
    lead,
    ...(cell.status === 'rejected' ? ['A test rejects the model behind this figure.'] : []),
    ...cause(result, detail, cell, cell.factor),
    ...history(result, detail, horizon),
  ].join(' ');
}
