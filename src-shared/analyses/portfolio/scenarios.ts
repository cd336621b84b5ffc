import { toDay, toIso, type Day } from '../../dates';
import { listed } from '../../document/format';
import { sum } from '../../math/statistics';
import { lastOnOrBefore, MAX_GAP_DAYS } from '../../rates/returns';
import type { RateSeries } from '../../rates/series';
import type { Changes } from './history';
import type { Episode, Shock } from './options';
import type { Holding, Scenario } from './result';

const WORST_WINDOWS = 5;

function lossOf(holdings: readonly Holding[], moves: readonly (number | null)[]): number | null {
  return moves.includes(null) ? null : 0 - sum(holdings.map(({ value }, at) => value * Number(moves[at])));
}

export function applyShock({ name, moves: given, others }: Shock, holdings: readonly Holding[]): Scenario {
  const moves = holdings.map(({ currency }) => given[currency] ?? others);
  const unheld = Object.keys(given).filter((code) => !holdings.some(({ currency }) => currency === code));
  const note =
    unheld.length > 0 ? `Nothing is at risk in ${listed(unheld)}, so that part has no effect.` : null;
  return { name, start: null, end: null, moves, loss: lossOf(holdings, moves), deepest: null, note };
}

function rateOn({ days, rates }: RateSeries, day: Day): number | null {
  const at = lastOnOrBefore(days, day);
  return at >= 0 && day - days[at] <= MAX_GAP_DAYS ? rates[at] : null;
}

/** Today's positions under the moves between two dates. A currency with no quote then leaves the loss open. */
export function replayEpisode(
  episode: Episode,
  holdings: readonly Holding[],
  quotes: readonly RateSeries[],
  stored: readonly RateSeries[],
): Scenario {
  const [start, end] = [toDay(episode.start), toDay(episode.end)];
  const movesTo = (day: Day): (number | null)[] =>
    quotes.map((series) => {
      const [earlier, later] = [rateOn(series, start), rateOn(series, day)];
      return earlier === null || later === null ? null : earlier / later - 1;
    });
  const moves = movesTo(end);
  const loss = lossOf(holdings, moves);
  if (loss === null) {
    const missing = listed(holdings.filter((_, at) => moves[at] === null).map(({ currency }) => currency));
    const [{ base }] = quotes;
    const ofBase = stored.filter((pair) => pair.base === base || pair.currency === base);
    const note = [start, end].every((day) => ofBase.some((pair) => rateOn(pair, day) !== null))
      ? `The data has no ${missing} quotes for these dates.`
      : `The data has no quotes of the base, ${base}, for these dates.`;
    return { ...episode, moves, loss, deepest: null, note };
  }
  let deepest = { loss: 0, date: episode.start };
  for (let day = start + 1; day <= end; day++) {
    const onTheWay = lossOf(holdings, movesTo(day));
    if (onTheWay !== null && onTheWay > deepest.loss) deepest = { loss: onTheWay, date: toIso(day) };
  }
  return { ...episode, moves, loss, deepest, note: null };
}

/** The greatest losses over one horizon that do not overlap, so that one crisis is not listed five times. */
export function worstWindows(
  days: Int32Array,
  { starts, ends, y }: Changes,
  losses: Float64Array,
): Scenario[] {
  const chosen: number[] = [];
  for (const at of [...losses.keys()].sort((a, b) => losses[b] - losses[a])) {
    if (chosen.length === WORST_WINDOWS || losses[at] <= 0) break;
    if (chosen.every((other) => ends[at] <= starts[other] || starts[at] >= ends[other])) chosen.push(at);
  }
  return chosen.map((at) => ({
    name: `To ${toIso(days[ends[at]])}`,
    start: toIso(days[starts[at]]),
    end: toIso(days[ends[at]]),
    moves: y.map((changes) => Math.expm1(changes[at])),
    loss: losses[at],
    deepest: null,
    note: null,
  }));
}
