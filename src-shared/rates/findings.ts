import { longDate, toDay, toIso, type IsoDate } from '../dates';
import { counted } from '../document/format';
import { about, warning, type CurrencyWarning, type Warning } from '../document/warnings/warning';
import { findJumps, type Break, type Spike } from './jumps';
import { rateText } from './pair';
import { describeStretch, peggedStretches, pegWarnings, type PeggedStretch } from './peg';
import { lastOnOrBefore } from './returns';
import { pairName, type Misread, type RateSeries } from './series';
import { logSteps, spacingOf } from './spacing';

export type FindingKind = 'gap' | 'spike' | 'break' | 'stale' | 'peg' | 'misread';

export const FINDING_LABELS: Record<FindingKind, string> = {
  gap: 'Gap',
  spike: 'Spike',
  break: 'Break',
  stale: 'Stale quotes',
  peg: 'Peg',
  misread: 'Likely misread',
};

/** Something in the data that a person should look at. A finding changes no quote. */
export interface Finding {
  kind: FindingKind;
  /** The quote concerned, or the first of a stretch. For a gap, the last quote before it. */
  date: IsoDate;
  /** The end of a stretch. For a gap, the first quote after it. */
  until?: IsoDate;
  message: string;
  /** For a break: what earlier quotes would be multiplied by, to match later ones. */
  factor?: number;
}

const STALE_QUOTES = 10;

function gap({ days }: RateSeries, step: number): Finding {
  const [from, to] = [days[step], days[step + 1]];
  return {
    kind: 'gap',
    date: toIso(from),
    until: toIso(to),
    message: `No quote for ${counted(to - from, 'day')}, between ${longDate(from)} and ${longDate(to)}. No daily return spans the gap.`,
  };
}

function spikeQuotes({ days, rates }: RateSeries, { first, last }: Spike): Finding[] {
  const neighbours = [rates[first - 1], rates[last + 1]].filter((rate) => rate !== undefined).map(rateText);
  return Array.from(days.subarray(first, last + 1), (day, offset) => ({
    kind: 'spike',
    date: toIso(day),
    message: `${rateText(rates[first + offset])} on ${longDate(day)} is far from the quotes beside it (${neighbours.join(' and ')}). Exclude it if it is a bad tick.`,
  }));
}

/** Redenominations are by round numbers, and the rest of the jump is that day's market move. */
function roundedFactor(ratio: number): number {
  const size = Math.max(ratio, 1 / ratio);
  const round = Number(size.toPrecision(1));
  if (Math.abs(size / round - 1) > 0.04 || size < 4) return Number(ratio.toPrecision(6));
  return ratio > 1 ? round : 1 / round;
}

function levelBreak({ days, rates }: RateSeries, { index, inverted }: Break): Finding {
  const jump = `The rate goes from ${rateText(rates[index - 1])} to ${rateText(rates[index])} on ${longDate(days[index])} and stays there.`;
  const date = toIso(days[index]);
  if (inverted) {
    const message = `${jump} One is the reciprocal of the other: check whether the file turns the pair round here.`;
    return { kind: 'break', date, message };
  }
  return {
    kind: 'break',
    date,
    factor: roundedFactor(rates[index] / rates[index - 1]),
    message: `${jump} If this is a redenomination and not a devaluation, record a rescaling.`,
  };
}

function staleRuns({ days, rates }: RateSeries, pegs: readonly PeggedStretch[]): Finding[] {
  const findings: Finding[] = [];
  for (let first = 0, last = 0; first < rates.length; first = ++last) {
    while (rates[last + 1] === rates[first]) last++;
    const count = last - first + 1;
    if (count < STALE_QUOTES || pegs.some((peg) => peg.first <= first && last <= peg.last)) continue;
    const next = last + 1 < rates.length ? `, then moves to ${rateText(rates[last + 1])}` : '';
    findings.push({
      kind: 'stale',
      date: toIso(days[first]),
      until: toIso(days[last]),
      message: `The rate is ${rateText(rates[first])} for ${counted(count, 'quote')} from ${longDate(days[first])}${next}. If the source stopped updating, one return holds the moves of many days.`,
    });
  }
  return findings;
}

function peg(series: RateSeries, stretch: PeggedStretch): Finding {
  return {
    kind: 'peg',
    date: toIso(series.days[stretch.first]),
    until: toIso(series.days[stretch.last]),
    message: `The rate ${describeStretch(series, stretch)}: it looks pegged or managed.`,
  };
}

/** The open ones that reach into this series, which may be a cross or a window. */
export function misreadsIn({ days, review }: RateSeries): Misread[] {
  return (review?.misreads ?? []).filter(
    ({ date, until }) => lastOnOrBefore(days, toDay(until)) > lastOnOrBefore(days, toDay(date) - 1),
  );
}

/** A cross may lack the day that was confirmed in its leg, and then shows the move on its next. */
function confirmedDates({ days, review }: RateSeries): IsoDate[] {
  return (review?.confirmedMoves ?? []).flatMap((date) => {
    const at = lastOnOrBefore(days, toDay(date) - 1) + 1;
    return at < days.length && (at > 0 || days[0] === toDay(date)) ? [toIso(days[at])] : [];
  });
}

/** These distort a factor, and block a grid until they are settled. */
export function wantsALook({ kind }: Finding): boolean {
  return kind === 'spike' || kind === 'break' || kind === 'misread';
}

/** Everything suspicious in one series that nobody has confirmed, by date. Takes time in proportion to its length. */
export function findingsOf(series: RateSeries): Finding[] {
  const { days, rates } = series;
  const { longestStep } = spacingOf(days);
  const spansGap = (step: number): boolean => days[step + 1] - days[step] > longestStep;
  const gaps: Finding[] = [];
  for (let step = 0; step + 1 < days.length; step++) if (spansGap(step)) gaps.push(gap(series, step));
  const { spikes, breaks } = findJumps(rates, logSteps(rates), spansGap);
  const pegs = peggedStretches(series);
  const confirmed = confirmedDates(series);
  const jumps = [
    ...spikes.flatMap((spike) => spikeQuotes(series, spike)),
    ...breaks.map((each) => levelBreak(series, each)),
  ];
  return [
    ...misreadsIn(series).map(({ kind, date, until, reason }) => ({ kind, date, until, message: reason })),
    ...gaps,
    ...jumps.filter(({ date }) => !confirmed.includes(date)),
    ...staleRuns(series, pegs),
    ...pegs.map((stretch) => peg(series, stretch)),
  ].sort((one, other) => (one.date < other.date ? -1 : Number(one.date > other.date)));
}

/** A bad tick or a redenomination gives a wrong figure that looks right. `scored` is for a backtest. */
export function suspectWarnings(
  pair: Pick<RateSeries, 'base' | 'currency'>,
  findings: readonly Finding[],
  scored = false,
): CurrencyWarning[] {
  const misread = findings.find(({ kind }) => kind === 'misread');
  if (misread)
    return about(pair.currency, [
      warning('suspect-quotes/misread', { pair: pairName(pair), why: misread.message }),
    ]);
  const suspects = findings.filter(({ kind }) => kind === 'break' || kind === 'spike');
  if (suspects.length === 0) return [];
  const { kind, date } = suspects.find((each) => each.kind === 'break') ?? suspects[0];
  const values = { pair: pairName(pair), kind, date, more: suspects.length - 1, scored };
  return about(pair.currency, [warning('suspect-quotes', values)]);
}

export function isOfMisread({ code, values }: Warning): boolean {
  return code === 'suspect-quotes' && 'why' in values;
}

/** What any analysis of this series, cut to its window, should say of the data itself. */
export function seriesWarnings(series: RateSeries, findings = findingsOf(series)): CurrencyWarning[] {
  return [...pegWarnings(series), ...suspectWarnings(series, findings)];
}
