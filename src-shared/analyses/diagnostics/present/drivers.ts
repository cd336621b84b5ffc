import { longDate } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Cell,
  type NoteBlock,
  type TableBlock,
} from '../../../document/blocks';
import { counted, factorText, formatValue } from '../../../document/format';
import type { Fit } from '../../../inference/fit-result';
import { familyCell, ranked } from '../../../inference/present-fit';
import { intervalText } from '../../../factors/cells';
import type { DiagnosticsOptions } from '../options';
import type { DiagnosticsResult, FitPanel } from '../result';
import { lossText, ONE_DECIMAL_PERCENT } from './parts';

/** Above this share of the factor's log loss, one day is said to make the factor. */
const ONE_DAY_SHARE = 0.75;

export function factorsTable(panel: FitPanel, { currency, horizon }: DiagnosticsResult): TableBlock {
  const rows = ranked(panel.best).flatMap((fit) =>
    panel.factors.filter(({ family }) => family === fit.family),
  );
  return table('factors', {
    title: `${currency}: the ${horizon}-month factor under each family`,
    columns: [
      column('family', 'Family'),
      column('factor', 'Factor', 'factor'),
      column('overHorizon', 'Over the horizon', ONE_DECIMAL_PERCENT, 'Loss at the confidence'),
      column('onItsWorst', 'On its worst day', ONE_DECIMAL_PERCENT, 'Loss at the confidence'),
    ],
    rows: rows.map(({ family, estimate: { factor, status, reason, note }, worstDay }): Cell[] => [
      familyCell(family, panel.family),
      {
        value: factor,
        tone: status === 'rejected' ? 'rejected' : undefined,
        notes: [status === 'unavailable' ? reason : null, note].filter((text) => typeof text === 'string'),
        detail: reason ?? undefined,
      },
      factor === null ? null : 1 - factor,
      worstDay === null ? null : -Math.expm1(worstDay),
    ]),
    caption: `Factors are by convolution, with no simulation noise. The worst day in the window lost ${lossText(panel.worstDays[0].value)}.`,
  });
}

/** Says whether the factor comes from one extrapolated day or from many ordinary ones. */
function causeNotes(
  panel: FitPanel,
  { horizon, confidence }: DiagnosticsResult,
  { daysPerMonth }: DiagnosticsOptions,
): NoteBlock[] {
  const inUse = panel.factors.find(({ family }) => family === panel.family);
  const factor = inUse?.estimate.factor ?? 1;
  if (!inUse || inUse.worstDay === null || factor === 1) return [];
  const [seen] = panel.worstDays;
  const { params } = panel.best.fits.find(({ family }) => family === panel.family) as Fit;
  const freedom = 'df' in params ? ` with ${formatValue(params.df, { decimals: 2 })} degrees of freedom` : '';
  const oneDay = factor === 0 || inUse.worstDay / Math.log(factor) > ONE_DAY_SHARE;
  const beyond = inUse.worstDay < seen.value;
  const cause = oneDay
    ? `So the factor, ${factorText(factor)} without simulation noise, is in essence that one day`
    : `So the factor, ${factorText(factor)} without simulation noise, builds up over several of the ${counted(horizon * daysPerMonth, 'day')}`;
  const basis = beyond
    ? `${oneDay ? ', and it' : '; that worst day'} lies beyond the data, where only the family’s shape speaks.`
    : ', and asks for no day worse than the window has seen.';
  const text =
    `Under the ${familyLabel(panel.family)} law${freedom}, one path in ${formatValue(1 / (1 - confidence), 'integer')} holds a day that ` +
    `alone loses ${lossText(inUse.worstDay)} or more; the worst day in the window, ${longDate(seen.date)}, lost ${lossText(seen.value)}. ${cause}${basis}`;
  return [
    { type: 'note', tone: oneDay && beyond ? 'warning' : 'verdict', lead: 'What makes the factor.', text },
  ];
}

function parameterNotes({ factors }: DiagnosticsResult): NoteBlock[] {
  const { parameterLow, parameterHigh } = factors.find(({ method }) => method === 'bestfit') ?? {};
  const interval = intervalText(parameterLow, parameterHigh);
  const text = `The error of the fitted parameters, apart from simulation noise, gives the factor a 95% interval of ${interval}.`;
  return interval ? [{ type: 'note', tone: 'info', lead: 'Parameter uncertainty.', text }] : [];
}

export function driverNotes(
  panel: FitPanel,
  result: DiagnosticsResult,
  options: DiagnosticsOptions,
): NoteBlock[] {
  return [...causeNotes(panel, result, options), ...parameterNotes(result)];
}

export function worstDaysTable({ worstDays, family }: FitPanel, { currency }: DiagnosticsResult): TableBlock {
  const group = 'Days as bad or worse';
  return table('worst-days', {
    title: `${currency}: the worst days in the window`,
    columns: [
      column('date', 'Date', 'date'),
      ...columnsOf({ logReturn: 'Log return', loss: 'Loss' }, 'percent'),
      column('seen', 'Seen', 'integer', group),
      column('expected', `Expected by ${familyLabel(family)}`, { decimals: 2 }, group),
    ],
    rows: worstDays.map(({ date, value, expected, findings }, at): Cell[] => [
      { value: date, notes: findings, tone: findings.length > 0 ? 'warning' : undefined },
      value,
      -Math.expm1(value),
      at + 1,
      expected,
    ]),
    caption:
      'A law that expects far more such days than were seen makes the factor too harsh; one that expects far fewer makes it too mild.',
  });
}
