<script lang="ts">
  import type { Snippet } from 'svelte';
  import { DEFAULT_HORIZONS } from '#shared/factors/options';
  import { counted, listed } from '#shared/document/format';
  import { sourceName } from '#shared/report/provenance';
  import { datasets } from '../../app/datasets.svelte';
  import Button from '../../components/Button.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import SideField from '../../components/SideField.svelte';
  import { workbench } from './form.svelte';
  import type { PanelState } from './panels';

  /** `children` are the open panel's own options. */
  const { analysis, children }: { analysis: PanelState; children: Snippet } = $props();
  const form = $derived(workbench.value);
  const horizons = $derived(
    [...new Set([...DEFAULT_HORIZONS, ...form.options.horizons, form.options.horizon])].sort((a, b) => a - b),
  );
</script>

<div class="columns">
  <SelectField
    label="Currency"
    choices={choicesOf(workbench.currencies)}
    error={analysis.errorAt('currencies')}
    bind:value={() => workbench.currency, (code) => (form.options.currency = code)}
  />
  <SelectField
    label="Horizon"
    disabled={form.panel === 'comparisons'}
    choices={choicesOf(horizons, (months) => counted(months, 'month'))}
    bind:value={form.options.horizon}
  />
</div>
{@render children()}
<hr />
{#if form.pinned}
  <Notice>This is the data of the run that you opened: {listed(form.pinned.map(sourceName))}.</Notice>
  <Button onclick={() => workbench.unpin()}>Use the current data</Button>
{:else}
  <DatasetField />
{/if}
<DateWindowFields
  errorAt={(field) => analysis.errorAt(field)}
  bind:from={form.options.from}
  bind:to={form.options.to}
/>
<SideField bind:value={form.options.side} />
<SelectField
  label="Base"
  disabled={form.pinned !== null}
  placeholder={form.options.base}
  choices={choicesOf(datasets.currencies)}
  error={analysis.errorAt('base')}
  bind:value={() => form.options.base, (base) => workbench.setBase(base)}
/>
{#if workbench.strayed}
  <Notice tone="warning">The window, side or base is not that of the Stress factors screen.</Notice>
  <Button onclick={() => workbench.reset()}>Return to its options</Button>
{:else}
  <p class="muted small">The rating, paths, seed and other settings come from the Stress factors screen.</p>
{/if}

<style>
  hr {
    margin: 2px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
