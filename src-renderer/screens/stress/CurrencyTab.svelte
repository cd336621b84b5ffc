<script lang="ts">
  import { explainFactor } from '#shared/analyses/stress/present/explain';
  import { hasFactor } from '#shared/factors/factor-table';
  import type { StressResult } from '#shared/factors/result';
  import type { Block } from '#shared/document/blocks';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { choicesOf } from '../../components/field';
  import HorizonField from '../../components/HorizonField.svelte';
  import Menu from '../../components/Menu.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import AdoptionDialog from './AdoptionDialog.svelte';
  import FamilyDialog from './FamilyDialog.svelte';
  import { shownHorizon, stressCurrency, stressForm, stressView } from '../../app/stress-form.svelte';
  import { analysis } from './study.svelte';

  const { result, blocksOf }: { result: StressResult; blocksOf(id: string): Block[] } = $props();
  let dialog = $state<'adoption' | 'family' | null>(null);

  const detail = $derived(
    result.currencies.find((each) => each.currency === stressCurrency.value) ?? result.currencies[0],
  );
  const { currency, fit, unavailable } = $derived(detail);
  const workable = $derived(
    !analysis.viewed && unavailable === null && datasets.against(stressForm.value.base).includes(currency),
  );
  const isEmpty = $derived(unavailable !== null && !hasFactor(result, currency));
  const waiting = $derived(result.pending.includes(stressCurrency.value ?? ''));
  const page = $derived(blocksOf(`currency:${currency}`));
  const explanation = $derived<Block>(
    isEmpty
      ? page[0]
      : { type: 'note', tone: 'verdict', text: explainFactor(result, detail, shownHorizon(result.horizons)) },
  );

  function leaveFor(screen: string, command: string): void {
    stressCurrency.value = currency;
    goTo(screen, command, { currency, horizon: shownHorizon(result.horizons) });
  }

  function override(): void {
    const { base, side, rating } = result;
    const scope = { currencies: [currency], sides: [side], horizons: [shownHorizon(result.horizons)] };
    goTo('grid', 'add-rule', { base, rule: { ...scope, ...(rating && { ratings: [rating] }) } });
  }

  /** The click that leads here may have come from far down a long table. */
  function startAtTop(row: HTMLElement): void {
    row.closest('section')?.scrollTo(0, 0);
  }
</script>

{#if waiting}
  <p class="muted">{stressCurrency.value} is being computed.</p>
{:else}
  <div class="row" {@attach startAtTop}>
    <div style:width="84px">
      <SelectField
        label="Currency shown"
        hideLabel
        choices={choicesOf(result.currencies.map((each) => each.currency))}
        bind:value={() => currency, (code) => (stressCurrency.value = code)}
      />
    </div>
    <HorizonField horizons={result.horizons} bind:horizon={stressView.value.horizon} />
    <span style:flex="1"></span>
    <Menu
      label="Decide for {currency}"
      disabled={Boolean(analysis.viewed)}
      items={[
        { label: 'Adopt another method…', action: () => (dialog = 'adoption') },
        { label: 'Choose the family by hand…', action: () => (dialog = 'family'), disabled: !fit },
        { label: 'Override by a rule…', action: override },
      ]}
    />
    <Button disabled={!workable} onclick={() => leaveFor('workbench', 'examine')}>
      Examine in the Workbench
    </Button>
    <Button disabled={!workable} onclick={() => leaveFor('backtest', 'examine')}>Backtest {currency}</Button>
  </div>
  <Blocks blocks={[explanation, ...page.slice(1)]} />
  {#if blocksOf(`models:${currency}`).length > 0}
    <Disclosure title="Intervals and fitted models">
      <Blocks blocks={blocksOf(`models:${currency}`)} />
    </Disclosure>
  {/if}
{/if}

{#if dialog === 'adoption'}
  <AdoptionDialog {currency} onclose={() => (dialog = null)} />
{:else if dialog === 'family' && fit}
  <FamilyDialog {currency} {fit} onclose={() => (dialog = null)} />
{/if}
