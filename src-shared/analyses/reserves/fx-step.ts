import type { Compute } from '../../compute';
import { toIso } from '../../dates';
import { prefixed, warning, type Warning } from '../../document/warnings/warning';
import { InputError } from '../../errors';
import { currenciesAgainst, currenciesIn, seriesFor } from '../../rates/crosses';
import { seriesWarnings } from '../../rates/findings';
import { inWindow, MAX_GAP_DAYS } from '../../rates/returns';
import { pairName, SIDES, type RateData, type RateSeries, type Side } from '../../rates/series';
import { stressMethod } from '../../factors/methods/registry';
import { sameRating } from '../../factors/rating-scale';
import type { StressFactor } from '../../factors/result';
import { subjectsOf, type Scope, type Subject } from '../../factors/scope';
import type { ReservesOptions } from './options';
import type { FxStep, ModelFactor } from './result';
import { sideFactorsTask, type SideFactors } from './side-factors.task';
import { implausibleSides, stressedValue, usable, type Found } from './sizing';
import { otherTerms, termsText } from '../../deals/own-figures';
import { adoptedMethods, PEER_METHODS } from '../../factors/options';

/** What the rates say, before any override. */
interface Market extends Pick<FxStep, 'quote' | 'windowStart' | 'model'> {
  spot: number | null;
  appreciationAt(rating: string): Found;
  warnings: Warning[];
}

export interface FxOutcome extends Pick<Market, 'appreciationAt' | 'warnings'> {
  fx: FxStep;
}

const OVERRIDE_LABELS = {
  spot: 'spot',
  depreciationFactor: 'depreciation factor',
  appreciationFactor: 'appreciation factor',
};
const NO_QUOTES = { spot: null, quote: null, windowStart: null };
const NO_FACTOR = { method: null, low: null, high: null, reason: null };

function withoutFactors(reason: string): Pick<Market, 'model' | 'appreciationAt' | 'warnings'> {
  const none: ModelFactor = { ...NO_FACTOR, factor: null, status: 'unavailable', reason };
  return {
    model: { depreciation: none, appreciation: none },
    appreciationAt: () => none,
    warnings: [],
  };
}

function inTheBase(): Market {
  const one: ModelFactor = { ...NO_FACTOR, factor: 1, status: 'ok' };
  const model = { depreciation: one, appreciation: one };
  return { ...NO_QUOTES, spot: 1, model, appreciationAt: () => one, warnings: [] };
}

function modelFactor({
  factor,
  method,
  low,
  high,
  status,
  reason,
  implausible,
  note,
  paths,
}: StressFactor): ModelFactor {
  return {
    factor,
    method: stressMethod(method).label,
    low,
    high,
    status,
    reason,
    ...(implausible && { implausible }),
    ...(note && { note }),
    ...(paths && { paths }),
  };
}

/** A warning that both sides give is shown once; any other says which side it is about. */
function sideWarnings(sides: SideFactors[]): Warning[] {
  return sides.flatMap(({ warnings }, at) =>
    warnings.flatMap((each): Warning[] => {
      // These are told anew, once the overrides are known.
      if (each.code === 'implausible') return [];
      const shared = sides[1 - at].warnings.some(({ message }) => message === each.message);
      if (shared) return at === 0 ? [each] : [];
      return [{ ...prefixed(`For ${SIDES[at]}`, each), side: SIDES[at] }];
    }),
  );
}

function staleSpot(data: RateData, series: RateSeries, { to }: ReservesOptions): Warning[] {
  const last = series.days[series.days.length - 1];
  const newest = Math.max(...data.series.map((pair) => inWindow(pair, { to }).days.at(-1) ?? last));
  if (newest - last <= MAX_GAP_DAYS) return [];
  const values = { pair: pairName(series), last: toIso(last), newest: toIso(newest) };
  return [warning('stale-spot', values, { currency: series.currency })];
}

/** Why the stress methods cannot use this window, as a text, or else what they work on. */
function subjectOf(
  data: RateData,
  { stress, from, to, transaction }: ReservesOptions,
  peers: Pick<Scope, 'panelData' | 'hasPeers'>,
): Subject | string {
  try {
    return subjectsOf(data, {
      ...stress,
      ...peers,
      from,
      to,
      currencies: [transaction.currency],
      side: 'depreciation',
    })[0];
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

async function marketOf(
  [data, panelData]: readonly (RateData | undefined)[],
  options: ReservesOptions,
  confidence: number | null,
  compute: Compute,
): Promise<Market> {
  const { transaction, stress: settings } = options;
  const { currency, maturityMonths: horizon, rating } = transaction;
  const { base } = settings;
  if (currency === base) return inTheBase();
  const hasPeers = (): boolean => adoptedMethods(settings, currency).some((id) => PEER_METHODS.includes(id));
  const hasBase = data !== undefined && currenciesIn(data).includes(base);
  const isQuoted = hasBase && currenciesAgainst(data, base).includes(currency);
  if (!hasBase || !(isQuoted || hasPeers())) {
    const reason = `The data has no ${pairName({ base, currency })} rates. Import them, or override the spot rate and the factors.`;
    return { ...NO_QUOTES, ...withoutFactors(reason) };
  }
  const subject = subjectOf(data, options, { panelData, hasPeers });
  const series = isQuoted ? inWindow(seriesFor(data, base, currency), options) : null;
  const last = (series?.days.length ?? 0) - 1;
  if (last < 0 && typeof subject === 'string') throw new InputError(subject, 'from');

  const quote = series && last >= 0 ? { date: toIso(series.days[last]), rate: series.rates[last] } : null;
  const quotes =
    series && quote ? { spot: quote.rate, quote, windowStart: toIso(series.days[0]) } : NO_QUOTES;
  const stale = series && quote ? staleSpot(data, series, options) : [];
  if (typeof subject === 'string' || confidence === null) {
    const noGrade = `The rating scale gives no confidence for ${rating}. Add it to the scale, or override the factors.`;
    const warnings = [...stale, ...(series ? seriesWarnings(series) : [])];
    return { ...quotes, ...withoutFactors(typeof subject === 'string' ? subject : noGrade), warnings };
  }
  const sides = await Promise.all(
    SIDES.map((side) => compute(sideFactorsTask, { subject, settings, side, horizon, confidence })),
  );
  const of = (side: Side): SideFactors => sides[SIDES.indexOf(side)];
  return {
    ...quotes,
    model: {
      depreciation: modelFactor(of('depreciation').adopted[0]),
      appreciation: modelFactor(of('appreciation').adopted[0]),
    },
    appreciationAt: (wanted) =>
      of('appreciation').ratings.find((each) => sameRating(each.rating, wanted)) ?? { factor: null },
    warnings: [...stale, ...sideWarnings(sides)],
  };
}

/** The pool's value in the base, at spot and after depreciation, with both factors at its maturity and rating. */
export async function fxStep(
  data: readonly RateData[],
  options: ReservesOptions,
  compute: Compute,
): Promise<FxOutcome> {
  const { currency, outstanding, rating, maturityMonths, fxOverride } = options.transaction;
  const { base, ratingScale } = options.stress;
  const grade = ratingScale.find((each) => sameRating(each.rating, rating));
  const confidence = options.confidence ?? grade?.confidence ?? null;
  const market = await marketOf(data, options, confidence, compute);
  const { quote, windowStart, model } = market;

  const warnings = [...market.warnings];
  const applies = fxOverride?.base === base && fxOverride.currency === currency && base !== currency;
  if (fxOverride && !applies) {
    const values = { overridden: pairName(fxOverride), pair: pairName({ base, currency }) };
    warnings.push(warning('override-unused', values, { field: 'fxOverride' }));
  }
  const setFor = applies && otherTerms(options.transaction);
  if (setFor) {
    const values = { setFor: termsText(setFor), terms: termsText(options.transaction) };
    warnings.push(warning('override-unused/factors', values, { field: 'fxOverride' }));
  }
  const unused = setFor && { depreciationFactor: undefined, appreciationFactor: undefined };
  const override = applies ? { ...fxOverride, ...unused } : undefined;
  const spot = override?.spot ?? market.spot;
  if (spot !== null && quote && Math.abs(Math.log(spot / quote.rate)) > Math.log(1.25)) {
    warnings.push(warning('unusual-input/spot', { spot, currency, base }, { field: 'fxOverride.spot' }));
  }
  const depreciationFactor = override?.depreciationFactor ?? usable(model.depreciation);
  const appreciationFactor = override?.appreciationFactor ?? usable(model.appreciation);
  const missing = SIDES.filter((side) => (override?.[`${side}Factor`] ?? model[side].factor) === null);
  for (const reason of new Set(missing.map((side) => String(model[side].reason)))) {
    warnings.push(warning('no-factor', { reason }));
  }

  if (spot === null && missing.length === 0) {
    warnings.push(warning('no-spot', { pair: pairName({ base, currency }) }, { field: 'fxOverride.spot' }));
  }

  const overridden = (Object.keys(OVERRIDE_LABELS) as FxStep['overridden']).filter(
    (name) => override?.[name] !== undefined,
  );
  if (override && overridden.length > 0) {
    const figures = overridden.map((name) => `${OVERRIDE_LABELS[name]} ${override[name]}`);
    warnings.push(warning('overridden', { figures, reason: override.reason }));
  }

  const valueAtSpot = spot === null ? null : outstanding / spot;
  const fx: FxStep = {
    base,
    currency,
    horizon: maturityMonths,
    confidence,
    spot,
    quote,
    windowStart,
    depreciationFactor,
    appreciationFactor,
    model,
    overridden,
    valueAtSpot,
    ...stressedValue(valueAtSpot, depreciationFactor),
  };
  return { fx, warnings: [...implausibleSides(fx), ...warnings], appreciationAt: market.appreciationAt };
}
