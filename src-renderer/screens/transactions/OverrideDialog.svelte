<script lang="ts">
  import { untrack } from 'svelte';
  import { rateText } from '#shared/deals/inputs';
  import type { FxStep } from '#shared/analyses/reserves/result';
  import type { FxOverride } from '#shared/deals/transaction';
  import { termsText } from '#shared/deals/own-figures';
  import { formatValue } from '#shared/document/format';
  import { poolEditor } from '../../app/pools.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Notice from '../../components/Notice.svelte';
  import TextField from '../../components/TextField.svelte';
  import { faultsOf } from './desk.svelte';

  const { fx, onclose }: { fx: FxStep; onclose(): void } = $props();
  const { rating, maturityMonths, fxOverride: kept } = poolEditor.body;
  const override = $state<FxOverride>(
    untrack(() => ({
      reason: '',
      ...(kept?.base === fx.base && kept.currency === fx.currency && kept),
      base: fx.base,
      currency: fx.currency,
      rating,
      maturityMonths,
    })),
  );
  let error = $state<string>();

  function apply(fxOverride: FxOverride | undefined): void {
    error = faultsOf({ ...poolEditor.body, fxOverride })[0]?.message;
    if (error) return;
    poolEditor.body.fxOverride = fxOverride;
    onclose();
  }
</script>

<Dialog title="Override spot or factors" {onclose} onsubmit={() => apply($state.snapshot(override))}>
  <p class="muted">
    For a contractual rate, or a pegged currency whose past says nothing of a break. An empty field keeps the
    figure shown in it. Factors hold for {termsText({ rating, maturityMonths })} only.
  </p>
  <NumberField
    label="Spot"
    optional
    unit="{fx.currency} per {fx.base}"
    placeholder={rateText(fx.quote?.rate ?? null)}
    near={fx.quote?.rate}
    bind:value={override.spot}
  />
  <div class="columns">
    <NumberField
      label="Depreciation factor"
      optional
      placeholder={formatValue(fx.model.depreciation.factor, 'factor')}
      bind:value={override.depreciationFactor}
    />
    <NumberField
      label="Appreciation factor"
      optional
      placeholder={formatValue(fx.model.appreciation.factor, 'factor')}
      near={1}
      bind:value={override.appreciationFactor}
    />
  </div>
  <TextField label="Reason" rows={2} hint="Printed beside the figures." bind:value={override.reason} />
  {#if error}<Notice tone="rejected" alert>{error}</Notice>{/if}
  {#snippet actions()}
    {#if poolEditor.body.fxOverride}<Button onclick={() => apply(undefined)}>Remove the override</Button>{/if}
    <Button type="submit" kind="primary">Override</Button>
  {/snippet}
</Dialog>
