<script lang="ts">
  import { unusedRateStress } from '#shared/deals/doubts';
  import { doubtAbout } from '#shared/deals/doubts';
  import { coveredRatings } from '#shared/deals/criteria';
  import { isPercentage, POOL_INPUTS, UNIT_LABELS, type PoolInputName } from '#shared/deals/inputs';
  import { scopedFigures } from '#shared/deals/own-figures';
  import { counted, formatValue, money } from '#shared/document/format';
  import { datasets } from '../../app/datasets.svelte';
  import { poolEditor, setup, type Draft } from '../../app/pools.svelte';
  import Button from '../../components/Button.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import DocumentBar from '../../components/DocumentBar.svelte';
  import { choicesOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { analysis, type Fault } from './desk.svelte';
  import CoverFields from './CoverFields.svelte';
  import { setSource } from './factor-source';
  import LinesDialog from './LinesDialog.svelte';
  import ServicerDialog from './ServicerDialog.svelte';

  const GROUPS: Record<string, PoolInputName[]> = {
    Losses: ['lossRatio', 'lossHorizonRatio', 'defaultVolatility', 'lossFloor'],
    Dilution: [
      'dilutionRatio',
      'dilutionSpike',
      'dilutionVolatility',
      'dilutionHorizonRatio',
      'unstressedDilution',
    ],
    Yield: ['dso', 'baseRate', 'margin', 'rateStress'],
    Servicing: ['servicerFee', 'backupServicerFee', 'trusteeFee', 'otherFees'],
  };

  const { mistakes }: { mistakes: Fault[] } = $props();
  let deriving = $state(false);
  let listing = $state(false);
  // Redraws the choice when a move is called off, so that it shows where the factors really come from.
  let moves = $state(0);
  const pool = $derived(poolEditor.body);
  const including = (all: string[], one: string): string[] => (all.includes(one) ? all : [...all, one]);

  function setTerms(terms: Partial<Draft>): void {
    Object.assign(poolEditor.body, scopedFigures(pool), terms);
  }

  function setInput(name: PoolInputName, value: number | undefined): void {
    poolEditor.body[name] = value;
    if (name === 'rateStress') delete poolEditor.body.rateStressRating;
  }

  function errorAt(name: string): string | undefined {
    return mistakes.find(({ field }) => field === name)?.message ?? analysis.errorAt(`transaction.${name}`);
  }
</script>

{#snippet input(name: PoolInputName)}
  {@const { label, unit, help } = POOL_INPUTS[name]}
  {@const doubt =
    doubtAbout(name, pool[name]) ?? (name === 'rateStress' ? unusedRateStress(pool) : undefined)}
  <div class="line" class:doubt>
    <NumberField
      {label}
      optional
      percent={isPercentage(unit)}
      near={1}
      unit={UNIT_LABELS[unit]}
      hint={doubt?.message ?? help}
      error={errorAt(name)}
      bind:value={() => pool[name] ?? undefined, (value) => setInput(name, value)}
    />
  </div>
{/snippet}

<DocumentBar editor={poolEditor} />
<TextField
  label="Name"
  error={errorAt('name')}
  bind:value={() => pool.name, (name) => (poolEditor.body.name = name ?? '')}
/>
{#key moves}
  <Segmented
    label="Factors"
    choices={[
      { value: 'grid' as const, label: 'From the grid' },
      { value: 'own' as const, label: 'Its own' },
    ]}
    bind:value={
      () => (pool.balances ? 'grid' : 'own'),
      (source) => void setSource(source).then(() => Boolean(pool.balances) === (source === 'grid') || moves++)
    }
  />
{/key}
{#if pool.balances}
  <div class="columns" style:grid-template-columns="90px 1fr" style:align-items="end">
    <SelectField
      label="Base"
      choices={choicesOf(including(datasets.currencies, String(pool.base)))}
      bind:value={poolEditor.body.base}
    />
    <Button onclick={() => (listing = true)}>Balances and obligors…</Button>
  </div>
  <p class="muted small">
    {#each pool.balances as { currency, amount, hedged }, at (at)}
      {money(currency, amount)}{hedged ? `, ${formatValue(hedged, 'confidence')} hedged` : ''}<br />
    {:else}No balances yet<br />{/each}
    {counted(pool.obligors?.length ?? 0, 'obligor')}
  </p>
{:else}
  <div class="columns" style:grid-template-columns="90px 1fr">
    <SelectField
      label="Currency"
      choices={choicesOf(including(datasets.currencies, String(pool.currency)))}
      bind:value={poolEditor.body.currency}
    />
    <NumberField
      label="Outstanding"
      optional
      unit={pool.currency}
      near={1e6}
      hint="The balance, such as 40m."
      error={errorAt('outstanding')}
      bind:value={poolEditor.body.outstanding}
    />
  </div>
{/if}
<div class="columns" style:grid-template-columns="90px 1fr">
  <SelectField
    label="Rating"
    choices={choicesOf(including(coveredRatings(setup.value.criteria), pool.rating))}
    error={errorAt('rating')}
    bind:value={() => pool.rating, (rating) => setTerms({ rating })}
  />
  <NumberField
    label="Maturity"
    optional
    unit="months"
    hint="The horizon of the FX stress."
    error={errorAt('maturityMonths')}
    bind:value={() => pool.maturityMonths, (maturityMonths) => setTerms({ maturityMonths })}
  />
</div>
{#if pool.balances}<CoverFields {errorAt} />{/if}
{@render input('creditDiscount')}
<Button onclick={() => (deriving = true)}>
  {pool.servicerReport ? 'Servicer report and windows…' : 'Derive ratios from a servicer report…'}
</Button>
{#each Object.entries(GROUPS) as [title, names] (title)}
  <Disclosure {title} open>
    {#each names as name (name)}{@render input(name)}{/each}
  </Disclosure>
{/each}
{#if !pool.balances}<Disclosure title="In the book"><CoverFields {errorAt} /></Disclosure>{/if}
{#if listing}<LinesDialog onclose={() => (listing = false)} />{/if}
{#if deriving}<ServicerDialog onclose={() => (deriving = false)} />{/if}

<style>
  .line :global(.field) {
    display: grid;
    grid-template-columns: 1fr 132px;
    gap: 2px 8px;
  }
  .line :global(input + span) {
    flex: 0 0 52px;
  }
  .line :global(p) {
    grid-column: 1 / -1;
  }
  .doubt :global(.muted.small) {
    color: var(--warning);
    font-weight: 500;
  }
</style>
