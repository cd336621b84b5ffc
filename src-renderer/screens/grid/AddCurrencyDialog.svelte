<script lang="ts">
  import { InputError } from '#shared/errors';
  import { currencyField, parseInput } from '#shared/fields';
  import type { Grid } from '#shared/grid/grid';
  import { datasetOf } from '#shared/grid/policy-data';
  import { datasets } from '../../app/datasets.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const { grid, onclose }: { grid: Grid; onclose(): void } = $props();
  const work = new Work();
  let typed = $state('');
  let reason = $state('');
  const code = $derived(currencyField.safeParse(typed).data);
  const isQuoted = $derived(
    datasetOf(desk.policy, datasets.all)?.pairs.some(
      ({ base, currency }) => code === base || code === currency,
    ),
  );
  const hint = $derived(
    code && !isQuoted
      ? `The dataset has no rates for ${code}. It takes its peers’ factors, or those of a rule.`
      : 'Three letters, such as AED. It need not have any rates.',
  );

  async function add(): Promise<void> {
    const added = await work.do(async () => {
      const currency = parseInput(currencyField, typed);
      const present = desk.policy.currencies ?? grid.currencies;
      if (present.includes(currency)) throw new InputError(`${currency} is in the grid already.`);
      await desk.save(
        { currencies: [...present, currency].sort() },
        reason.trim() || `${currency} is added to the grid.`,
      );
      return true;
    });
    if (added) onclose();
  }
</script>

<Dialog title="Add a currency" {onclose} onsubmit={add}>
  <TextField label="Currency code" maxlength={3} {hint} bind:value={typed} />
  <TextField label="Reason" placeholder="Optional, such as the deal that needs it" bind:value={reason} />
  <WorkStatus {work} label="Saving" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Add</Button>{/snippet}
</Dialog>
