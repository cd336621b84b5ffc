import { toIso, type Day } from '../dates';
import type { CurrencyWarning } from '../document/warnings/warning';
import { currenciesAgainst, currenciesIn, seriesFor } from '../rates/crosses';
import { pegOf, pegWarning } from '../rates/peg';
import { inWindow, type DateWindow } from '../rates/returns';
import type { RateData, RateSeries } from '../rates/series';
import { panelSeries, type Panel } from './panel';
import { POOLED_MONTHS } from './pool';

const USUAL_ANCHORS = ['USD', 'EUR'];
/** Month ends tell a peg from a calm only over a year or two. */
const LEAST_MONTHS = 25;

/** The currency against each usual anchor that the data links it to, the base aside. */
export function anchorSeries(
  data: RateData,
  { base, currency }: RateSeries,
  window: DateWindow,
): RateSeries[] {
  const linked = currenciesIn(data).includes(currency) ? currenciesAgainst(data, currency) : [];
  return USUAL_ANCHORS.filter((anchor) => anchor !== base && linked.includes(anchor)).map((anchor) =>
    inWindow(seriesFor(data, anchor, currency), window),
  );
}

/** The panel's months that match the currency's own quotes, or its latest where there are none. */
function monthly(panel: Panel, anchor: string, { currency, days }: RateSeries, cutOff: Day): RateSeries {
  const known = inWindow(panelSeries(panel, anchor, currency), { to: toIso(cutOff) });
  const matching = days.length === 0 ? POOLED_MONTHS : known.days.filter((day) => day >= days[0]).length;
  const months = Math.max(LEAST_MONTHS, matching);
  return { ...known, days: known.days.slice(-months), rates: known.rates.slice(-months) };
}

/** A peg to the base, USD or EUR as known at the cut-off, one that still holds first. The panel stands in for a pair that the data lacks. */
export function anchoredPegWarnings(
  { series, anchors, cutOff }: { series: RateSeries; anchors: readonly RateSeries[]; cutOff: Day },
  panel: Panel,
): CurrencyWarning[] {
  const quoted = [series, ...anchors].map((each) => inWindow(each, { to: toIso(cutOff) }));
  const pegs = [...new Set([series.base, ...USUAL_ANCHORS])]
    .filter((anchor) => anchor !== series.currency)
    .flatMap((anchor) => {
      const own = quoted.find(({ base, days }) => base === anchor && days.length > 0);
      return pegOf(own ?? monthly(panel, anchor, series, cutOff)) ?? [];
    });
  const peg = pegs.find(({ current }) => current) ?? pegs.at(0);
  return peg ? [pegWarning(peg)] : [];
}
