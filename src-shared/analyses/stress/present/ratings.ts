import {
  column,
  table,
  type Block,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { formatValue, listed } from '../../../document/format';
import { WARNING_KINDS, type WarningCode } from '../../../document/warnings/kinds';
import { about, type CurrencyWarning } from '../../../document/warnings/warning';
import { adoptedWarnings } from '../../../factors/adopted-warnings';
import { factorRow, horizonColumns, horizonPages, withName, withoutDetail } from '../../../factors/cells';
import type { StressOptions } from '../../../factors/options';
import { standingOf, type Grade } from '../../../factors/rating-scale';
import { fewPaths, historyWorse, isAvailable, nonMonotone } from '../../../factors/warnings';
import { gradeText, monthsText } from '../../../factors/wording';
import { factorsOf, type Factor, type FactorTable } from '../../../factors/factor-table';

/** The rest depend on the confidence, and are found anew for each rating. */
const AT_ANY_RATING: WarningCode[] = [
  'suspect-quotes',
  'peg',
  'heavy-tail',
  'short-history',
  'no-group',
  'no-peers',
  'old-panel',
  'imprecise',
];

function warningsAt(result: FactorTable, currency: string, row: Factor[]): CurrencyWarning[] {
  const estimates = row.filter(isAvailable);
  // History is bound to have been worse than a low rating's factor, so that is no warning.
  const isStrict = row.every(({ confidence }) => confidence >= result.confidence);
  const worst = (isStrict && result.currencies.find((each) => each.currency === currency)?.worst) || [];
  const own = [
    ...historyWorse(estimates, worst, 'adopted'),
    ...fewPaths(estimates),
    ...nonMonotone(estimates, 'adopted'),
  ];
  return [
    ...adoptedWarnings(result, currency).filter(({ code }) => AT_ANY_RATING.includes(code)),
    ...about(currency, own),
  ];
}

function ratedRow(
  result: FactorTable,
  currency: string,
  { confidence }: Grade,
  horizons: readonly number[],
): RichCell[] {
  const row = factorsOf(result, confidence).filter((cell) => cell.currency === currency);
  const shown = row.filter(({ horizon }) => horizons.includes(horizon));
  return factorRow(currency, shown, warningsAt(result, currency, row)).map(withoutDetail);
}

/** Currencies by ratings, at one horizon. */
export function ratingMatrix(result: FactorTable, scale: readonly Grade[], horizon: number): TableBlock {
  const columns = scale.map(({ rating, confidence, example }) =>
    column(rating, formatValue(confidence, 'confidence'), 'factor', example ? `${rating} (example)` : rating),
  );
  const rows = result.currencies.map(({ currency }): RichCell[] => {
    const cells = scale.map((grade) => {
      const [name, cell] = ratedRow(result, currency, grade, [horizon]);
      return { ...cell, notes: name.notes };
    });
    return withName(currency, cells);
  });
  const title = `Adopted stress factors by rating at ${monthsText([horizon])}`;
  return table('rating-matrix', { title, columns: [column('currency', 'Currency'), ...columns], rows });
}

function ratingsNote(result: FactorTable, scale: readonly Grade[]): Block {
  const examples = scale.filter(({ example }) => example).map(({ rating }) => rating);
  const caveat =
    examples.length > 0
      ? ` ${listed(examples)} ${examples.length > 1 ? 'are examples' : 'is an example'}, not part of the methodology.`
      : '';
  const wayOn = result.ratings.some(({ implausible }) => implausible)
    ? ` Where a factor is struck out: ${WARNING_KINDS.implausible.advice?.toLowerCase()}`
    : '';
  const own = scale.filter((grade) => !grade.example && standingOf(grade)).map(({ rating }) => rating);
  const edited =
    own.length > 0 ? ` For ${listed(own)} the confidence is the team’s own, not the methodology’s.` : '';
  return {
    type: 'note',
    text: `Every rating is read from the same fits and the same paths.${caveat}${edited}${wayOn}`,
  };
}

export function ratingsSection(result: FactorTable, { ratingScale }: StressOptions): Section {
  const tables = ratingScale.flatMap((grade) =>
    horizonPages(result.horizons).map((horizons) =>
      table(`${grade.rating}:${horizons[0]}`, {
        title: `Adopted stress factors at ${gradeText(grade)}`,
        columns: horizonColumns('Currency', horizons),
        rows: result.currencies.map(({ currency }) => ratedRow(result, currency, grade, horizons)),
      }),
    ),
  );
  return {
    id: 'ratings',
    title: 'Factors by rating',
    optional: true,
    blocks: [ratingsNote(result, ratingScale), ...tables],
  };
}
