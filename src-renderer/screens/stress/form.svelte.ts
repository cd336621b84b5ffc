import { stressOptions, type StressOptions } from '#shared/analyses/stress/options';
import { remembered } from '../../app/remembered.svelte';

/** The options in the panel, with the defaults filled in. The Workbench reads them, and writes `choices`. */
export const stressForm = remembered<StressOptions>('stress:options', stressOptions.parse({}));

/** The currency that the user last looked at. */
export const stressCurrency = remembered<string | null>('stress:currency', null);
