import type { Run, StoredRun } from '#shared/analyses/run';
import type { CurrencyChoices, StressOptions } from '#shared/factors/options';
import type { MethodInfo, StressResult } from '#shared/factors/result';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { runTask } from '../../app/files';
import { remembered } from '../../app/remembered.svelte';
import { runnerFor } from '../../app/runner.svelte';
import { FIRST_CURRENCIES, stressCurrency, stressForm } from './form.svelte';

export type StressTab = 'summary' | 'currency' | 'ratings' | 'warnings' | 'methods' | 'data';

const MOST_PICKED_UNASKED = 8;

export const runner = runnerFor<StressOptions, StressResult>('stress');
export const view = remembered<{ tab: StressTab; horizon: number }>('stress:view', {
  tab: 'summary',
  horizon: 1,
});

export const catalogue = $state<{ methods: MethodInfo[] }>({ methods: [] });
void runTask<MethodInfo[]>('stress-methods', {}).then((methods) => (catalogue.methods = methods));

/** The currencies that the current dataset can give against the base. */
export function offeredCurrencies(): string[] {
  return datasets.currencies.filter((code) => code !== stressForm.value.base);
}

/** Those that are ticked. A choice that this dataset lacks is remembered, but not run. */
export function tickedCurrencies(): string[] {
  const offered = offeredCurrencies();
  return stressForm.value.currencies?.filter((code) => offered.includes(code)) ?? offered;
}

export function currentOptions(): StressOptions {
  const form = stressForm.value;
  return { ...form, currencies: form.currencies && tickedCurrencies() };
}

export async function runStudy(): Promise<void> {
  await runner.start(currentOptions(), datasets.sources);
}

/** Keeps the panel runnable when another dataset lacks its base, or all of its currencies. */
export function fitFormToDataset(): void {
  const form = stressForm.value;
  const [pair] = datasets.current?.pairs ?? [];
  if (!pair) return;
  if (!datasets.currencies.includes(form.base))
    form.base = datasets.currencies.includes('EUR') ? 'EUR' : pair.base;
  const offered = offeredCurrencies();
  // The sample's ticks would leave out some of a short file's currencies, unnoticed.
  const unchosen =
    form.currencies?.join() === FIRST_CURRENCIES.join() && offered.length <= MOST_PICKED_UNASKED;
  if (unchosen || tickedCurrencies().length === 0) form.currencies = offered.slice(0, MOST_PICKED_UNASKED);
}

/** Sets some of one currency's own choices. `undefined` removes one. */
export function choose(currency: string, change: CurrencyChoices): void {
  const { choices } = stressForm.value;
  const own = plain({ ...choices[currency], ...change });
  if (Object.keys(own).length > 0) choices[currency] = own;
  else delete choices[currency];
}

export function examine(currency: string, horizon?: number): void {
  stressCurrency.value = currency;
  view.value = { tab: 'currency', horizon: horizon ?? view.value.horizon };
}

export function openRun(stored: StoredRun): void {
  const run = stored as Run<StressOptions, StressResult>;
  datasets.chooseNamed(run.sources[0]);
  runner.cancel();
  stressForm.value = plain(run.options);
  runner.show(run);
  view.value.tab = 'summary';
}

/** The horizon that the user last looked at, if this run has it. */
export function shownHorizon(horizons: readonly number[]): number {
  return horizons.includes(view.value.horizon) ? view.value.horizon : horizons[0];
}
