import type { Run, StoredRun } from '#shared/analyses/run';
import type { StressOptions } from '#shared/factors/options';
import type { StressResult } from '#shared/factors/result';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { methodology } from '../../app/methodology.svelte';
import { runnerFor } from '../../app/runner.svelte';
import {
  FIRST_CURRENCIES,
  keepConfidenceOf,
  stressCurrency,
  stressForm,
  stressView,
  studyOptions,
  tickedCurrencies,
} from '../../app/stress-form.svelte';

const MOST_PICKED_UNASKED = 8;

export const runner = runnerFor<StressOptions, StressResult>('stress');

export async function runStudy(): Promise<void> {
  await runner.start(studyOptions(), datasets.sources);
}

/** Keeps the panel runnable when another dataset lacks its base, or all of its currencies. */
export function fitFormToDataset(): void {
  const form = stressForm.value;
  const [pair] = datasets.current?.pairs ?? [];
  if (!pair) return;
  if (!datasets.currencies.includes(form.base))
    form.base = datasets.currencies.includes('EUR') ? 'EUR' : pair.base;
  const offered = datasets.against(stressForm.value.base);
  // The sample's ticks would leave out some of a short file's currencies, unnoticed.
  const unchosen =
    form.currencies?.join() === FIRST_CURRENCIES.join() && offered.length <= MOST_PICKED_UNASKED;
  if (unchosen || tickedCurrencies().length === 0) form.currencies = offered.slice(0, MOST_PICKED_UNASKED);
}

export function examine(currency: string, horizon?: number): void {
  stressCurrency.value = currency;
  stressView.value = { tab: 'currency', horizon: horizon ?? stressView.value.horizon };
}

export function openRun(stored: StoredRun): void {
  const run = stored as Run<StressOptions, StressResult>;
  datasets.chooseNamed(run.sources[0]);
  runner.cancel();
  stressForm.value = plain(run.options);
  methodology.judgements = run.options;
  keepConfidenceOf(run.options.ratingScale);
  runner.show(run);
  stressView.value.tab = 'summary';
}
