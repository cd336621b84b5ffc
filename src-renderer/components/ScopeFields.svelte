<script lang="ts">
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import type { StressOptions } from '#shared/factors/options';
  import type { AnalysisState } from '../app/analysis-state.svelte';
  import { datasets } from '../app/datasets.svelte';
  import { tickedCurrencies } from '../app/stress-form.svelte';
  import CurrencyPicker from './CurrencyPicker.svelte';
  import { choicesOf } from './field';
  import SelectField from './SelectField.svelte';
  import TypedField from './TypedField.svelte';

  type Scope = Pick<StressOptions, 'base' | 'currencies' | 'horizons'>;
  /** `base` is the one in use, which the dataset may have forced. */
  const {
    analysis,
    form = $bindable(),
    base,
  }: { analysis: Pick<AnalysisState<Scope>, 'field'>; form: Scope; base: string } = $props();
</script>

<CurrencyPicker
  {...analysis.field('currencies')}
  codes={datasets.against(base)}
  defunct={datasets.defunct()}
  bind:value={() => tickedCurrencies({ ...form, base }), (codes) => (form.currencies = codes)}
/>
<div class="columns" style:grid-template-columns="76px 1fr">
  <SelectField
    {...analysis.field('base')}
    choices={choicesOf(
      datasets.currencies.filter((code) => code === base || !datasets.defunct().includes(code)),
    )}
    bind:value={() => base, (code) => (form.base = code)}
  />
  <TypedField
    {...analysis.field('horizons')}
    read={readHorizons}
    write={writeHorizons}
    bind:value={form.horizons}
  />
</div>
