import { stressOptions, type StressOptions } from '#shared/factors/options';
import { remembered } from '../../app/remembered.svelte';

/** What the first launch shows: a spread of the bundled sample's currencies. */
export const FIRST_CURRENCIES = ['AUD', 'BRL', 'CHF', 'GBP', 'JPY', 'NOK', 'SEK', 'USD'];

/** The options in the panel, with the defaults filled in. The Workbench reads them, and writes `choices`. */
export const stressForm = remembered<StressOptions>(
  'stress:options',
  stressOptions.parse({ currencies: FIRST_CURRENCIES, rating: 'AA' }),
);

/** The currency that the user last looked at. */
export const stressCurrency = remembered<string | null>('stress:currency', null);
