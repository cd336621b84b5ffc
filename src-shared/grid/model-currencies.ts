import type { Workshop } from '../compute';
import { toIso, type IsoDate } from '../dates';
import { counted } from '../document/format';
import { about, warning } from '../document/warnings/warning';
import { checkNames } from '../factors/compute-factors';
import { studyCurrency } from '../factors/currency';
import { adoptedMethods, settingsFor, type StressOptions } from '../factors/options';
import { subjectsOf, type Subject } from '../factors/scope';
import { ENOUGH_RETURNS } from '../factors/methods/daily-law';
import { fingerprint } from '../math/fingerprint';
import { currenciesAgainst } from '../rates/crosses';
import { seriesWarnings } from '../rates/findings';
import { dailyReturns } from '../rates/returns';
import { SIDES, type RateData } from '../rates/series';
import { VERSION } from '../version';
import { modelledCurrencies } from './cells';
import type { CurrencyModel, SideModel } from './currency-model';
import { stressOptionsOf, type Policy } from './policy';

function subjectFor(data: RateData, options: StressOptions, currency: string): Subject {
  const { base } = options;
  if (currenciesAgainst(data, base).includes(currency))
    return subjectsOf(data, { ...options, currencies: [currency] }, () => true)[0];
  const series = { base, currency, days: new Int32Array(), rates: new Float64Array() };
  return { series, unavailable: `The data has no rates for ${currency}.` };
}

async function modelSide(
  subject: Subject,
  options: StressOptions,
  { compute }: Workshop,
): Promise<SideModel> {
  const methods = adoptedMethods(options, subject.series.currency);
  const { ratings, detail } = await studyCurrency(subject, { ...options, methods }, compute, () => undefined);
  return {
    factors: options.ratingScale.map((grade) =>
      ratings
        .filter(({ rating }) => rating === grade.rating)
        .map(({ factor, method, reason, note }) => ({
          factor,
          method,
          ...(reason && { reason }),
          ...(note && { note }),
        })),
    ),
    worst: options.horizons.map((months) => {
      const loss = detail.worst.find(({ horizon }) => horizon === months);
      return loss ? { factor: loss.factor, ended: loss.ended } : null;
    }),
  };
}

/** All that can move one currency's model factors, and nothing else: no reason, rule or other currency. */
function keyOf({ series }: Subject, sides: StressOptions[]): string {
  const { base, currency, days, rates } = series;
  const asked = sides.map((options) => [
    options.to,
    options.horizons,
    options.ratingScale.map(({ confidence }) => confidence),
    adoptedMethods(options, currency),
    settingsFor(options, currency),
  ]);
  return fingerprint(JSON.stringify([VERSION, base, currency, asked]), days, rates);
}

/** A model for each currency that a policy needs. Those of `known` whose inputs are the same are not fitted again. */
export async function modelCurrencies(
  policy: Policy,
  data: RateData,
  cutOff: IsoDate,
  workshop: Workshop,
  known: readonly CurrencyModel[] = [],
): Promise<CurrencyModel[]> {
  const sides = SIDES.map((side) => stressOptionsOf({ ...policy, to: cutOff }, side));
  checkNames(sides[0]);
  const currencies = modelledCurrencies(policy);
  const model = async (currency: string): Promise<CurrencyModel> => {
    const subjects = sides.map((options) => subjectFor(data, options, currency));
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
      returns < ENOUGH_RETURNS ? [warning('short-history', { returns, needed: ENOUGH_RETURNS })] : [];
    const warnings = about(currency, [...seriesWarnings(series), ...short]);
    const [first, last] = [days.at(0), days.at(-1)].map((day) => (day === undefined ? null : toIso(day)));
    return { currency, key, quotes: days.length, first, last, sides: await fitting, warnings };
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
