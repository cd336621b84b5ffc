import { PEER_METHODS, stressOptions, type StressOptions } from '#shared/factors/options';
import { findGrade, type RatingScale } from '#shared/factors/rating-scale';
import type { MethodInfo } from '#shared/factors/result';
import { datasets } from './datasets.svelte';
import { runTask } from './files';
import { methodology, type Judgements } from './methodology.svelte';
import { remembered } from './remembered.svelte';
import { methodLabel } from '#shared/factors/wording';

export type StressTab = 'summary' | 'currency' | 'ratings' | 'peers' | 'warnings' | 'methods' | 'data';

/** What the first launch shows: a spread of the bundled sample's currencies. */
export const FIRST_CURRENCIES = ['AUD', 'BRL', 'CHF', 'GBP', 'JPY', 'NOK', 'SEK', 'USD'];

/** The panel of the Stress factors screen, which the Workbench and the Backtest start from. */
export const stressForm = remembered<Omit<StressOptions, keyof Judgements | 'ratingScale'>>(
  'stress:options',
  stressOptions.parse({ currencies: FIRST_CURRENCIES, rating: 'AA' }),
);
export const stressView = remembered<{ tab: StressTab; horizon: number }>('stress:view', {
  tab: 'summary',
  horizon: 1,
});
/** Currencies that are asked for though the dataset lacks them. */
export const unquoted = remembered<string[]>('stress:unquoted', []);
/** The currency that the user last looked at. */
export const stressCurrency = remembered<string | null>('stress:currency', null);

export const catalogue = $state<{ methods: MethodInfo[] }>({ methods: [] });
void runTask<MethodInfo[]>('stress-methods', {}).then((methods) => (catalogue.methods = methods));

export function methodName(id: string): string {
  return methodLabel(catalogue, id);
}

/** A tick that this dataset lacks is remembered, but not run. */
export function tickedCurrencies(
  { base, currencies }: Pick<StressOptions, 'base' | 'currencies'> = stressForm.value,
): string[] {
  const offered = datasets.against(base);
  return currencies?.filter((code) => offered.includes(code)) ?? offered;
}

export function drawsOnPeers(): boolean {
  const used = [
    ...stressForm.value.methods,
    ...(methodology.of(stressForm.value.base).adoption?.methods ?? []),
  ];
  return used.some((id) => PEER_METHODS.includes(id));
}

/** The panel under the team's methodology. */
export function studyOptions(): StressOptions {
  const form = stressForm.value;
  const added = drawsOnPeers() ? unquoted.value : [];
  const currencies = added.length > 0 || form.currencies ? [...tickedCurrencies(), ...added] : undefined;
  return { ...form, currencies, ...methodology.of(form.base), ratingScale: methodology.scaleOf(form.base) };
}

/** The panel's rating was chosen from `scale`. If the team's scale lacks it, its confidence stays. */
export function keepConfidenceOf(scale: RatingScale): void {
  const { base, rating } = stressForm.value;
  if (rating === undefined || findGrade(methodology.scaleOf(base), rating)) return;
  Object.assign(stressForm.value, { rating: undefined, confidence: findGrade(scale, rating)?.confidence });
}

/** The horizon that the user last looked at, if it is among these. */
export function shownHorizon(
  horizons: readonly number[],
  { horizon }: { horizon: number } = stressView.value,
): number {
  return horizons.includes(horizon) ? horizon : horizons[0];
}
