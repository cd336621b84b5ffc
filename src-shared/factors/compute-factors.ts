import type { Workshop } from '../compute';
import { counted, listed } from '../document/format';
import { InputError } from '../errors';
import { BEST_FIT_FAMILIES } from '../inference/fit-result';
import type { RateData } from '../rates/series';
import { challengeOf, runChallenger } from './challenge';
import { studyCurrency, type CurrencyStudy } from './currency';
import { methodsFor, usesPeers } from './method-runs';
import { STRESS_METHODS, stressMethod } from './methods/registry';
import type { StressOptions } from './options';
import { confidenceOf, ratingAt } from './rating-scale';
import type { StressResult } from './result';
import { isUsableOrFixed, subjectsOf } from './scope';
import { toIso } from '../dates';

/** Enough to keep every worker busy, and few enough that the table fills steadily. */
function currenciesAtOnce(workers: number): number {
  return Math.max(2, Math.ceil(workers / 2));
}

/** Names that only the methods and families themselves can check. */
export function checkNames({
  methods,
  adoption,
  choices,
}: Pick<StressOptions, 'methods' | 'adoption' | 'choices'>): void {
  for (const id of methods) stressMethod(id);
  for (const id of adoption?.methods ?? []) stressMethod(id, 'adoption.methods');
  for (const [currency, own] of Object.entries(choices)) {
    for (const id of own.adoption?.methods ?? []) stressMethod(id, `choices.${currency}.adoption.methods`);
    for (const { family } of [own, own.depreciation ?? {}, own.appreciation ?? {}]) {
      if (family && !BEST_FIT_FAMILIES.some((id) => id === family?.id)) {
        const message = `There is no family "${family.id}". The families are ${listed(BEST_FIT_FAMILIES)}.`;
        throw new InputError(message, `choices.${currency}.family`);
      }
    }
  }
}

/** Every method's factors for one side, from the rates and any panel of the team's own. `partial` hears of each currency as it is finished. */
export async function computeFactors(
  options: StressOptions,
  [data, panelData]: readonly RateData[],
  context: Workshop & { partial?(result: StressResult): void },
): Promise<StressResult> {
  const { base, side, horizons, ratingScale } = options;
  checkNames(options);
  const confidence = confidenceOf(options);
  const subjects = subjectsOf(
    data,
    { ...options, panelData, hasPeers: (currency) => usesPeers(options, currency) },
    isUsableOrFixed,
  );
  const currencies = subjects.map(({ series }) => series.currency);
  const stray = Object.keys(options.choices).find((currency) => !currencies.includes(currency));
  if (stray && !options.currencies) {
    throw new InputError(
      `A choice is made for ${stray}, but the data has no rates for it against ${base}.`,
      `choices.${stray}`,
    );
  }
  const used = new Set(currencies.flatMap((currency) => methodsFor(options, currency)));
  const studies = new Map<string, CurrencyStudy>();

  const resultSoFar = (): StressResult => {
    const done = currencies.flatMap((currency) => studies.get(currency) ?? []);
    return {
      base,
      side,
      confidence,
      rating: ratingAt(ratingScale, confidence),
      horizons,
      methods: STRESS_METHODS.filter((method) => used.has(method)).map(({ id, label }) => ({ id, label })),
      factors: done.flatMap((study) => study.factors),
      adopted: done.flatMap((study) => study.adopted),
      ratings: done.flatMap((study) => study.ratings),
      warnings: done.flatMap((study) => study.warnings),
      currencies: done.map((study) => study.detail),
      adjustments: data.adjustments,
      challenge: null,
      cutOff: toIso(subjects[0].cutOff),
      pending: currencies.filter((currency) => !studies.has(currency)),
    };
  };

  const shares = currencies.map(() => 0);
  const show = (at: number, found: CurrencyStudy): void => {
    studies.set(currencies[at], found);
    if (studies.size < currencies.length) context.partial?.(resultSoFar());
  };
  const study = async (at: number, onAdopted?: (soFar: CurrencyStudy) => void): Promise<void> => {
    const onProgress = (done: number): void => {
      shares[at] = done;
      const current = currencies.find((currency) => !studies.has(currency)) ?? currencies[at];
      const place = Math.min(studies.size + 1, currencies.length);
      const label = `${current}: ${place} of ${counted(currencies.length, 'currency', 'currencies')}`;
      context.progress(shares.reduce((a, b) => a + b) / shares.length, label);
    };
    onProgress(0);
    show(at, await studyCurrency(subjects[at], options, context.compute, onProgress, onAdopted));
  };

  // The first currency's adopted factors have every worker to themselves, so that there is something to draw early.
  let release = (): void => undefined;
  const drawn = new Promise<void>((resolve) => (release = resolve));
  const first = study(0, (soFar) => {
    show(0, soFar);
    release();
  });
  await Promise.race([drawn, first]);
  let next = 1;
  const lanes = Array.from({ length: currenciesAtOnce(context.workers) }, async () => {
    while (next < subjects.length) await study(next++);
  });
  // Left to the end, the challenger's fit would keep every other worker waiting.
  const [challenger] = await Promise.all([
    runChallenger(subjects, options, context.compute),
    first,
    ...lanes,
  ]);

  const result = resultSoFar();
  return { ...result, challenge: challengeOf(challenger, result.adopted) };
}
