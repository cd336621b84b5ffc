import { stressOptions, type StressOptions } from '#shared/factors/options';
import type { StressResult } from '#shared/factors/result';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { methodology } from '../../app/methodology.svelte';
import {
  FIRST_CURRENCIES,
  keepConfidenceOf,
  stressCurrency,
  stressForm,
  stressView,
  studyOptions,
  tickedCurrencies,
  unquoted,
} from '../../app/stress-form.svelte';
import { panelNameOf, panelSources } from '../../app/peer-panel';

const MOST_PICKED_UNASKED = 8;

export const analysis = new AnalysisState<StressOptions, StressResult>({
  kind: 'stress',
  schema: stressOptions,
  request: () => ({
    options: studyOptions(),
    sources: [...datasets.sources, ...panelSources(stressForm.value.base)],
  }),
  isExample: () => datasets.current?.bundled === true,
  onView: () => (stressView.value.tab = 'summary'),
  async takeOver({ id, options, sources }) {
    await datasets.chooseOwnerOf(sources[0]);
    const panel = await panelNameOf(sources);
    stressForm.value = plain(options);
    unquoted.value = options.currencies?.filter((code) => !datasets.currencies.includes(code)) ?? [];
    const { base, adoption, choices, evidence, groups } = options;
    methodology.borrow(base, id, { adoption, choices, evidence, groups, panel });
    keepConfidenceOf(options.ratingScale);
  },
});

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
