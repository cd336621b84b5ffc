import { longDate } from '../dates';
import { formatValue } from '../document/format';
import { warning, type CurrencyWarning } from '../document/warnings/warning';
import { pairName, type RateSeries } from './series';
import { logSteps, spacingOf } from './spacing';

/** Floating pairs stay above 2% a year even in their calmest year; bands such as the krone's stay under 1%. */
const PEGGED_VOLATILITY = 0.015;
/** A study is warned sooner: in its calmest years under the floor of 2011 to 2015, the franc moved by 1.7%. */
const MANAGED_VOLATILITY = 0.02;
const FEWEST_STEPS = 4;

/** A stretch of quotes, by index with both ends included, in which the rate hardly moved. */
export interface PeggedStretch {
  first: number;
  last: number;
  /** Annualised. */
  volatility: number;
}

/** The union of all spans of a year (or the whole series, if shorter) that are too calm for a floating rate. */
export function peggedStretches(
  { days, rates }: Pick<RateSeries, 'days' | 'rates'>,
  below = PEGGED_VOLATILITY,
): PeggedStretch[] {
  const steps = logSteps(rates);
  if (steps.length < FEWEST_STEPS) return [];
  const { perYear } = spacingOf(days);
  const span = Math.min(steps.length, Math.max(12, Math.round(perYear)));
  // A floating rate can be calm for a few weeks by chance, so a short span has to be calmer.
  const limit = below * Math.min(1, 0.25 + span / 80);
  const squares = new Float64Array(steps.length + 1);
  steps.forEach((step, index) => (squares[index + 1] = squares[index] + step * step));
  const volatility = (first: number, last: number): number =>
    Math.sqrt(((squares[last] - squares[first]) / (last - first)) * perYear);

  const stretches: { first: number; last: number }[] = [];
  for (let first = 0; first + span <= steps.length; first++) {
    if (volatility(first, first + span) >= limit) continue;
    const previous = stretches.at(-1);
    if (previous && first <= previous.last) previous.last = first + span;
    else stretches.push({ first, last: first + span });
  }
  return stretches.map(({ first, last }) => ({ first, last, volatility: volatility(first, last) }));
}

export function describeStretch({ days }: Pick<RateSeries, 'days'>, stretch: PeggedStretch): string {
  const movement =
    stretch.volatility === 0
      ? 'did not move'
      : `hardly moved (volatility ${formatValue(stretch.volatility, 'percent')} a year)`;
  return `${movement} from ${longDate(days[stretch.first])} to ${longDate(days[stretch.last])}`;
}

export interface Peg {
  /** Its base is the anchor. */
  series: RateSeries;
  stretch: PeggedStretch;
  /** Whether it holds at the last quote. */
  current: boolean;
}

/** A rate counts as managed when it is pegged at the end of its window, or for a third of it or more. */
export function pegOf(series: RateSeries): Peg | null {
  const stretches = peggedStretches(series, MANAGED_VOLATILITY);
  const lengthOf = ({ first, last }: PeggedStretch): number => last - first;
  const pegged = stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0);
  const current = stretches.find(({ last }) => last === series.days.length - 1);
  if (!current && (pegged === 0 || pegged < series.days.length / 3)) return null;
  const stretch =
    current ?? stretches.reduce((one, other) => (lengthOf(other) > lengthOf(one) ? other : one));
  return { series, stretch, current: current !== undefined };
}

export function pegWarning({ series, stretch }: Peg): CurrencyWarning {
  const values = { pair: pairName(series), anchor: series.base, stretch: describeStretch(series, stretch) };
  return { ...warning('peg', values), currency: series.currency };
}

/** The warning for a study of this one series, cut to its window; none for a floating rate. */
export function pegWarnings(series: RateSeries): CurrencyWarning[] {
  const peg = pegOf(series);
  return peg ? [pegWarning(peg)] : [];
}
