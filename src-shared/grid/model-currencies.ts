import type { Workshop } from '../compute';
import { toIso, type IsoDate } from '../dates';
import { counted } from '../document/format';
import { about, warning } from '../document/warnings/warning';
import { checkNames } from '../factors/compute-factors';
import { adoptedAt, methodsFor, requestFor, runOn } from '../factors/method-runs';
import { worstLosses } from '../factors/methods/historical.method';
import { poolIn, type StressFactor } from '../factors/result';
import type { WarningCode } from '../document/warnings/kinds';
import { anchoredPegWarnings } from '../peers/anchors';
import { panelFor } from '../peers/peers';
import { adoptedMethods, settingsFor, type StressOptions } from '../factors/options';
import { subjectsOf, type Subject } from '../factors/scope';
import { ENOUGH_RETURNS } from '../factors/methods/daily-law';
import { fingerprint } from '../math/fingerprint';
import { findingsOf, suspectWarnings } from '../rates/findings';
import { dailyReturns } from '../rates/returns';
import { SIDES, type RateData } from '../rates/series';
import { VERSION } from '../version';
import { modelledCurrencies } from './cells';
import type { CurrencyModel, ModelFactor, SideModel } from './currency-model';
import { stressOptionsOf, type Policy } from './policy';

/** Those of a method's warnings that become checks of the grid. */
const CHECKED: WarningCode[] = ['no-group', 'no-peers', 'old-panel', 'imprecise'];

function modelFactor({ factor, method, reason, implausible, note, blend }: StressFactor): ModelFactor {
  return {
    factor,
    method,
    ...(reason && { reason }),
    ...(implausible && { implausible }),
    ...(note && { note }),
    ...(blend && { blend }),
  };
}

async function modelSide(
  subject: Subject,
  options: StressOptions,
  { compute }: Workshop,
): Promise<SideModel> {
  const { series } = subject;
  const confidences = options.ratingScale.map(({ confidence }) => confidence);
  const request = requestFor(subject, options, confidences);
  const methods = methodsFor(
    { ...options, methods: adoptedMethods(options, series.currency) },
    series.currency,
  );
  const runs = await Promise.all(methods.map((method) => runOn(subject, method, request, compute)));
  const losses = worstLosses(series, options.side, options.horizons);
  const pool = poolIn(Object.fromEntries(runs.map(({ method, output }) => [method.id, output.model])));
  return {
    factors: confidences.map((level) => adoptedAt(runs, options, series.currency, level).map(modelFactor)),
    worst: options.horizons.map((months) => {
      const loss = losses.find(({ horizon }) => horizon === months);
      return loss ? { factor: loss.factor, ended: loss.ended } : null;
    }),
    ...(pool && { pool }),
    warnings: runs
      .flatMap(({ output }) => output.warnings ?? [])
      .filter(({ code }) => CHECKED.includes(code)),
  };
}

/** All that can move one currency's model factors, and nothing else: no reason, rule or other currency. */
function keyOf({ series, panel }: Subject, sides: StressOptions[]): string {
  const { base, currency, days, rates } = series;
  const asked = sides.map((options) => [
    options.to,
    options.horizons,
    options.ratingScale.map(({ confidence }) => confidence),
    adoptedMethods(options, currency),
    settingsFor(options, currency),
    options.choices[currency]?.group,
  ]);
  return fingerprint(JSON.stringify([VERSION, base, currency, panel?.hash, asked]), days, rates);
}

/** A model for each currency that a policy needs. Those of `known` whose inputs are the same are not fitted again. */
export async function modelCurrencies(
  policy: Policy,
  [data, panelData]: readonly RateData[],
  cutOff: IsoDate,
  workshop: Workshop,
  known: readonly CurrencyModel[] = [],
): Promise<CurrencyModel[]> {
  const sides = SIDES.map((side) => stressOptionsOf({ ...policy, to: cutOff }, side));
  checkNames(sides[0]);
  const currencies = modelledCurrencies(policy);
  const model = async (currency: string): Promise<CurrencyModel> => {
    const subjects = sides.map(
      (options) =>
        subjectsOf(data, { ...options, currencies: [currency], panelData, hasPeers: () => true })[0],
    );
    const key = keyOf(subjects[0], sides);
    const fitting =
      known.find((each) => each.key === key)?.sides ??
      Promise.all(sides.map((options, at) => modelSide(subjects[at], options, workshop))).then(
        ([depreciation, appreciation]) => ({ depreciation, appreciation }),
      );
    const { series } = subjects[0];
    const { days } = series;
    const returns = dailyReturns(series, 'depreciation', policy.settings.keepZeros).values.length;
    const short =
      returns < ENOUGH_RETURNS
        ? [
            series.days.length === 0
              ? warning('short-history/no-rates', { currency: series.currency })
              : warning('short-history', { returns, needed: ENOUGH_RETURNS }),
          ]
        : [];
    const [first, last] = [days.at(0), days.at(-1)].map((day) => (day === undefined ? null : toIso(day)));
    const pegs = anchoredPegWarnings(subjects[0], await panelFor(subjects[0]));
    const ofData = [...pegs, ...suspectWarnings(series, findingsOf(series)), ...short];
    const modelled = await fitting;
    const ofMethods = new Map(
      SIDES.flatMap((side) => modelled[side].warnings ?? []).map((each) => [each.code, each]),
    );
    const warnings = about(currency, [...ofData, ...ofMethods.values()]);
    return { currency, key, quotes: days.length, first, last, sides: modelled, warnings };
  };

  const models: CurrencyModel[] = [];
  let [next, done] = [0, 0];
  const lane = async (): Promise<void> => {
    while (next < currencies.length) {
      const at = next++;
      workshop.progress(
        done / currencies.length,
        `${currencies[at]}: ${at + 1} of ${counted(currencies.length, 'currency', 'currencies')}`,
      );
      models[at] = await model(currencies[at]);
      done++;
    }
  };
  await Promise.all(Array.from({ length: Math.max(2, workshop.workers) }, lane));
  return models;
}
