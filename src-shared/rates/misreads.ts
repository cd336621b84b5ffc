// Holds what was read against series that are known to be right.
import { longDate, toIso } from '../dates';
import { formatValue } from '../document/format';
import { currenciesIn } from './crosses';
import { comparisons, counterpart, FAR, medianSize, type Comparison, type Reference } from './likeness';
import { invertedPair, rateText, type Pair } from './pair';
import { inWindow } from './returns';
import { pairName, spanOf, type Misread, type RateSeries } from './series';

/** Fixings of one day differ by less than this, in logs. */
const SAME_DAY = 0.03;
/** With the root of the days between two quotes, the most that a market is taken to move. */
const DRIFT = 0.01;
const NEAR_DAYS = 10;
/** A redenomination leaves part of a series in other units, so nearly all of it must be off in the same way. */
const MOST = 0.8;
/** Among a hundred currencies one is always at about the same level, so it must also move alike. */
const TWIN = { quotes: 15, days: 2, level: 0.007, correlation: 0.8 };

interface Evidence {
  name: string;
  known: RateSeries;
  points: Comparison[];
  distance: number;
}

interface Verdict {
  looks: string;
  correction?: Misread['correction'];
}

/** From the first reference that has quotes of about the same days, or else from the nearest. */
function evidenceOn(series: RateSeries, references: readonly Reference[]): Evidence | null {
  let best: Evidence | null = null;
  for (const { name, series: among } of references) {
    const known = counterpart(series, among);
    const all = known ? comparisons(series, known) : [];
    const distance = Math.min(...all.map((point) => point.distance));
    if (!known || distance > (best?.distance ?? FAR)) continue;
    best = { name, known, distance, points: all.filter((point) => point.distance <= distance + 5) };
    if (distance <= NEAR_DAYS) break;
  }
  return best;
}

/** Only a currency that is already sliding loses nine tenths within a few years. */
function isSliding(known: RateSeries, day: number): boolean {
  const { rates } = inWindow(known, { from: toIso(day - 2 * FAR), to: toIso(day + FAR) });
  return Math.abs(Math.log(rates[0] / rates[rates.length - 1])) > Math.LN2;
}

function turnedOrScaled(
  pair: Pair,
  { points, distance, known }: Evidence,
  mayBeTurned: boolean,
): Verdict | null {
  const drift = DRIFT * Math.sqrt(distance);
  const ratios = points.map(({ rate, other }) => Math.log(rate / other));
  const products = points.map(({ rate, other }) => Math.log(rate * other));
  const off = medianSize(ratios);
  if (off < 0.02 + drift) return null;
  const misfit = (errors: number[], units: number): number => {
    // No market move is mistaken for a factor of a hundred, so that has more room.
    const room = (SAME_DAY + drift) * (errors === ratios && units !== 10 && units !== 0.1 ? 2 : 1);
    const left = errors.map((error) => error - Math.log(units));
    const most = left.filter((error) => Math.abs(error) < 2 * room).length >= MOST * left.length;
    return most && medianSize(left) < Math.min(room, off / 4) ? medianSize(left) : Infinity;
  };
  const power = Math.round(ratios.toSorted((a, b) => a - b)[ratios.length >> 1] / Math.LN10);
  const [units, times] = [10 ** power, formatValue(10 ** Math.abs(power), 'integer')];
  const mayHaveSlid = Math.abs(power) === 1 && distance > 100 && isSliding(known, points[0].day);
  const inverse = 'looks like the inverse of the known series';
  const scaled: Verdict = {
    looks: `looks ${times} times too ${power > 0 ? 'high' : 'low'}`,
    ...(power > 0 && power <= 6 && { correction: { base: pair.base, currency: pair.currency, units } }),
  };
  const verdicts: [number, Verdict][] = [
    [misfit(products, 1), { looks: inverse, correction: { ...invertedPair(pair), units: 1 } }],
    [
      misfit(products, 100),
      { looks: `${inverse}, for 100 units`, correction: { ...invertedPair(pair), units: 100 } },
    ],
    [power === 0 || mayHaveSlid ? Infinity : misfit(ratios, units), scaled],
  ];
  const [[error, verdict], [next, rival]] = verdicts
    .map(([error, verdict]): [number, Verdict] => [
      mayBeTurned || verdict === scaled ? error : Infinity,
      verdict,
    ])
    .sort((one, other) => one[0] - other[0] || 0);
  if (error === Infinity) return null;
  // Near 10, a rate's inverse is a hundredth of it, and a correction would be a guess.
  return next < 2 * error + 0.01 + drift ? { looks: `${verdict.looks}, or ${rival.looks}` } : verdict;
}

function correlation(points: Comparison[]): number {
  const [own, theirs] = (['rate', 'other'] as const).map((part) => {
    const mean = points.reduce((sum, point) => sum + Math.log(point[part]), 0) / points.length;
    return points.map((point) => Math.log(point[part]) - mean);
  });
  return (
    own.reduce((sum, value, at) => sum + value * theirs[at], 0) / Math.hypot(...own) / Math.hypot(...theirs)
  );
}

/** The pair, with one of the same two currencies, whose quotes these are. */
function twinOf(
  series: RateSeries,
  { points, distance }: Evidence,
  references: readonly Reference[],
): Verdict | null {
  const gap = (all: Comparison[]): number => medianSize(all.map(({ rate, other }) => Math.log(rate / other)));
  if (distance > TWIN.days || series.days.length < TWIN.quotes || gap(points) < SAME_DAY) return null;
  for (const { series: among } of references) {
    const codes = currenciesIn({ series: among });
    const pairs = codes.flatMap((code) => [
      { base: series.base, currency: code },
      { base: code, currency: series.currency },
    ]);
    const twins = pairs.flatMap((pair) => {
      const other = counterpart(pair, among);
      const shared = other ? comparisons(series, other).filter((point) => point.distance <= TWIN.days) : [];
      const isTwin =
        shared.length >= TWIN.quotes && gap(shared) < TWIN.level && correlation(shared) > TWIN.correlation;
      return isTwin ? [{ pair, gap: gap(shared) }] : [];
    });
    const [best] = twins.sort((one, other) => one.gap - other.gap);
    if (best) return { looks: `looks like ${pairName(best.pair)}`, correction: { ...best.pair, units: 1 } };
  }
  return null;
}

/** Null unless the series looks inverted, off by a power of ten, or like another pair. Merely to differ is no sign. */
export function misreadOf(
  series: RateSeries,
  references: readonly Reference[],
  { mayBeTurned = true } = {},
): Misread | null {
  const evidence = evidenceOn(series, references);
  const verdict =
    evidence && (turnedOrScaled(series, evidence, mayBeTurned) ?? twinOf(series, evidence, references));
  if (!evidence || !verdict) return null;
  const { base, currency } = series;
  const { first, last } = spanOf(series);
  const [{ day, rate, other, distance }] = evidence.points;
  const known = `"${evidence.name}" has ${rateText(other)}${distance > 0 ? ' on its nearest date' : ''}`;
  const reason = `${pairName(series)} ${verdict.looks}: it has 1 ${base} = ${rateText(rate)} ${currency} on ${longDate(day)}, where ${known}.`;
  const { correction } = verdict;
  return {
    kind: 'misread',
    base,
    currency,
    date: first,
    until: last,
    reason,
    ...(correction && { correction }),
  };
}
