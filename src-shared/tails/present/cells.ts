import type { Params } from '../../distributions/distribution';
import type { Cell, NoteBlock, RichCell } from '../../document/blocks';
import type { Point } from '../../document/chart';
import { formatValue, type ValueFormat } from '../../document/format';
import type { Outcome } from '../../errors';
import { SIGNIFICANCE } from '../../inference/fit-result';
import type { Curve, KeyFigures, Losses, TailMethod } from '../result';

/** What the blocks of one sample share. */
export interface View {
  axis: string;
  losses: Losses;
  confidence: number;
  /** For figures in the sample's units. */
  format: ValueFormat;
}

export const METHOD_COLOURS = {
  empirical: 'ink',
  'tail-fit': 1,
  gpd: 2,
  recommended: 0,
} as const satisfies Record<TailMethod, unknown>;

/** Decimals that show the standard deviation to `digits` digits, so that a column lines up. */
export function amountFormat({ variance, mean }: KeyFigures, digits = 4): ValueFormat {
  const decimals = digits - 1 - Math.floor(Math.log10(Math.sqrt(variance ?? 0) || Math.abs(mean) || 1));
  return decimals > 8 || decimals < -9 ? 'general' : { decimals: Math.max(0, decimals) };
}

export function levelOf({ confidence }: Pick<View, 'confidence'>): string {
  return formatValue(confidence, 'confidence');
}

/** The probability of the quantile that lies on the side of the losses. */
export function quantileLevel({ losses, confidence }: View): string {
  return formatValue(losses === 'high' ? confidence : 1 - confidence, 'confidence');
}

export function intervalText(low: number | null, high: number | null, format: ValueFormat): string {
  const [from, to] = [low, high].map((end) => formatValue(end, format));
  if (low === null) return high === null ? 'too few values for an interval' : `95% interval up to ${to}`;
  return high === null ? `95% interval from ${from}, with no upper end` : `95% interval ${from} to ${to}`;
}

/** A figure, or its reason as a footnote. */
export function figureCell(value: number | null, reason: string | null, rejected = false): RichCell {
  if (value === null) return { value, notes: reason ? [reason] : [] };
  return rejected ? { value, tone: 'rejected' } : { value };
}

export function outcomeCell<Value>(outcome: Outcome<Value>, pick: (value: Value) => Cell): Cell {
  return outcome.ok ? pick(outcome.value) : figureCell(null, outcome.reason);
}

export function pCell(p: number): RichCell {
  return { ...figureCell(p, null, p < SIGNIFICANCE), format: 'p-value' };
}

export function reasonNote(what: string, reason: string): NoteBlock {
  return { type: 'note', tone: 'warning', lead: `No ${what}.`, text: reason };
}

export function pointsOf(curve: Curve): Point[] {
  return curve.map(([x, y]) => ({ x, y }));
}

/** The ends of a log axis, to one digit: whole powers of ten would leave most of it empty. */
export function logRange(curve: Curve): { min: number; max: number } {
  const rounded = (x: number, round: (value: number) => number): number => {
    const power = Math.floor(Math.log10(x));
    return Number(`${round(Number((x / 10 ** power).toFixed(9)))}e${power}`);
  };
  return { min: rounded(curve[0][0], Math.floor), max: rounded(curve[curve.length - 1][0], Math.ceil) };
}

export function paramsText(params: Params): string {
  return Object.entries(params)
    .map(([name, value]) => `${name} ${formatValue(value)}`)
    .join(', ');
}

/** Says that fitted parameters belong to the mirrored sample, where they do. */
export function mirrorNote({ losses }: View): string {
  return losses === 'low' ? ' Parameters are those of the losses: the values with their sign turned.' : '';
}
