import { longDate } from '../../../dates';
import { column, table, type Cell, type FactsBlock, type Section } from '../../../document/blocks';
import { counted, formatValue, listed } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { isSerious } from '../../../document/warnings/warning';
import { SIDES } from '../../../rates/series';
import { sameRating } from '../../../factors/rating-scale';
import { factorCell, workedCell } from './cells';
import { rateText } from '../../../deals/inputs';
import type { ReservesOptions } from '../options';
import type { FxStep, ReservesResult } from '../result';

function spotCell({ spot, quote, overridden }: FxStep): Cell {
  const format = { decimals: spot !== null && spot < 0.1 ? 8 : 4 };
  if (!overridden.includes('spot')) return { value: spot, format };
  return { value: spot, format, tone: 'highlight', beside: `last quote: ${rateText(quote?.rate ?? null)}` };
}

function sourceFacts({ fx, rating }: ReservesResult, options: ReservesOptions): FactsBlock {
  const { stress, stressRun, transaction } = options;
  const methods = [...new Set(SIDES.flatMap((side) => fx.model[side].method ?? []))];
  const intervals = SIDES.flatMap((side) => {
    const { low, high } = fx.model[side];
    return low === null || high === null
      ? []
      : `${formatValue(low, 'factor')} to ${formatValue(high, 'factor')} for ${side}`;
  });
  const paths = Math.max(...SIDES.map((side) => fx.model[side].paths ?? 0));
  const grade = stress.ratingScale.find((each) => sameRating(each.rating, rating));
  const meaning =
    grade?.confidence === fx.confidence
      ? `which ${rating} stands for${grade.example ? ' (an example in the rating scale, not the methodology’s)' : ''}`
      : `given in place of that of ${rating}`;
  const facts = {
    Horizon: `${counted(fx.horizon, 'month')}, the pool’s maturity`,
    Confidence: fx.confidence !== null && `${formatValue(fx.confidence, 'confidence')}, ${meaning}`,
    Method:
      listed(methods) +
      (methods.length > 0 && stressRun ? `, with the settings of stress run ${stressRun}` : ''),
    Simulation:
      paths > 0 && `${counted(paths, 'path')}, seed ${stress.seed}, ${stress.daysPerMonth} days a month`,
    '95% intervals': intervals.join('; '),
    Window:
      fx.quote &&
      fx.windowStart &&
      `${longDate(fx.windowStart)} to ${longDate(fx.quote.date)}; spot is its last quote`,
    Override: fx.overridden.length > 0 && transaction.fxOverride?.reason,
  };
  return {
    type: 'facts',
    title: 'Where the factors come from',
    facts: Object.entries(facts).flatMap(([label, text]) => (text ? [{ label, text }] : [])),
  };
}

export function fxSection(result: ReservesResult, options: ReservesOptions): Section {
  const { fx, warnings } = result;
  const { base, currency, valueAtSpot, valueStressed } = fx;
  const section = { id: 'fx', title: 'FX step' };
  if (base === currency) {
    const text = `The pool is in ${base}, the base, so the spot rate and both factors are 1.`;
    return { ...section, blocks: [{ type: 'note', text }] };
  }
  const amount = (value: number | null): string => formatValue(value, 'amount');
  const { outstanding } = options.transaction;
  const rows: Cell[][] = [
    [`Outstanding (${currency})`, outstanding],
    [`Spot (${currency} per ${base})`, spotCell(fx)],
    [
      `Value at spot (${base})`,
      workedCell(valueAtSpot, 'outstanding / spot', `${amount(outstanding)} / ${rateText(fx.spot)}`),
    ],
    ['Depreciation factor', factorCell(fx, 'depreciation')],
    [
      `Value stressed (${base})`,
      workedCell(
        valueStressed,
        'value at spot × depreciation factor',
        `${amount(valueAtSpot)} × ${rateText(fx.depreciationFactor)}`,
      ),
    ],
    [
      `FX loss (${base})`,
      workedCell(
        fx.fxLoss,
        'value at spot − value stressed',
        `${amount(valueAtSpot)} − ${amount(valueStressed)}`,
      ),
    ],
    ['Appreciation factor', factorCell(fx, 'appreciation')],
  ];
  return {
    ...section,
    blocks: [
      table('pool-value', {
        title: `The pool in ${base}, at spot and stressed`,
        columns: [column('figure', 'Figure'), column('value', 'Value', 'amount')],
        rows,
        caption: `A fall of ${currency} lowers the pool’s value. A rise makes its reserves dearer in ${base}, so the guarantee is divided by the appreciation factor.`,
      }),
      sourceFacts(result, options),
      ...warningNotes(warnings.filter((each) => !isSerious(each))),
    ],
  };
}
