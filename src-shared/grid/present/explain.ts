import { longDate } from '../../dates';
import { asSentence, counted, factorText, formatValue } from '../../document/format';
import { spanText } from '../../factors/wording';
import { workCells, type Step } from '../cells';
import { cellFinder, SOURCES, type CellPlace, type Grid } from '../grid';
import { effectText } from '../rules';
import { credibilityAt } from './peers';
import { credibilityText } from '../../factors/present-peers';

export interface ExplainedStep extends Pick<Step, 'factor' | 'rule'> {
  label: string;
  text: string;
}

const SHARE = { percentDecimals: 1 };

/** `USD can lose 17.5% of its value in EUR over 3 months`. */
export function meaningText(base: string, { currency, side, horizon }: CellPlace, factor: number): string {
  const span = counted(horizon, 'month');
  if (side === 'depreciation')
    return `${currency} can lose ${formatValue(1 - factor, SHARE)} of its value in ${base} over ${span}`;
  const growth = factor < 0.01 ? 'more than a hundredfold' : `by ${formatValue(1 / factor - 1, SHARE)}`;
  return `a liability in ${currency} can grow ${growth} in ${base} over ${span}`;
}

/** The model's factor, then each step that changed it, with its reason. None for a table that was imported. */
export function explainCell(
  grid: Grid,
  place: CellPlace,
  methodName: (id: string) => string,
): ExplainedStep[] {
  const { policy, models, ratings, horizons, base } = grid;
  const model = models.find(({ currency }) => currency === place.currency)?.sides[place.side];
  const worked =
    policy && model && cellFinder(workCells({ ...policy, currencies: [place.currency] }, models))(place);
  if (!worked) return [];
  const at = horizons.indexOf(place.horizon);
  const own = model.factors[ratings.indexOf(place.rating)][at];

  return worked.steps.map(({ source, factor, rule, from }): ExplainedStep => {
    if (rule !== undefined) {
      const { reason, reviewBy } = policy.rules[rule];
      const review = reviewBy ? ` To be reviewed by ${longDate(reviewBy)}.` : '';
      return {
        label: `Rule ${rule + 1}`,
        factor,
        rule,
        text: `${effectText(policy.rules[rule], base)}. ${asSentence(reason)}${review}`,
      };
    }
    if (source === 'rounding')
      return { label: 'Rounding', factor, text: `Down to a multiple of ${policy.rounding}.` };
    if (source === 'model') {
      const credibility = credibilityAt(grid, place);
      const blended = credibility?.cells.find(({ horizon }) => horizon === place.horizon);
      const parts = credibility && blended && credibilityText(credibility, blended);
      const rejected = factor !== null && own.reason ? 'A test rejects its fitted law.' : own.reason;
      return {
        label: methodName(own.method),
        factor,
        text: [own.implausible, parts, own.note, rejected].filter(Boolean).join(' '),
      };
    }
    const worst = model.worst[at];
    const text = from
      ? `It cannot be milder than ${from.rating} at ${counted(from.horizon, 'month')}.`
      : `The ${spanText(place.horizon)} to ${longDate(worst?.ended ?? 0)} gave ${factorText(factor)}, which is worse than the model.`;
    return { label: SOURCES[source], factor, text };
  });
}
