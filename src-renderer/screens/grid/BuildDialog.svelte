<script lang="ts">
  import { datasetOf } from '#shared/grid/policy-data';
  import { datasets } from '../../app/datasets.svelte';
  import { grids } from '../../app/grids.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { desk } from './desk.svelte';

  const { onclose }: { onclose(): void } = $props();
  let base = $state(grids.base);
  let to = $state<string>();
  const dataset = $derived(datasetOf(grids.policyFor(base).policy, datasets.all));
  const last = $derived(
    dataset?.pairs
      .map((pair) => pair.last)
      .sort()
      .at(-1),
  );
  const codes = $derived([
    ...grids.bases,
    ...(dataset?.pairs ?? []).flatMap((pair) => [pair.base, pair.currency]),
  ]);

  function build(): void {
    grids.base = base;
    void desk.build(to ?? last);
    onclose();
  }
</script>

<Dialog title="Build a draft" {onclose} onsubmit={build} draft={null}>
  <SelectField
    label="Base"
    hint="Each base has a policy of its own."
    choices={choicesOf(codes.filter((code, at) => codes.indexOf(code) === at).sort())}
    bind:value={base}
  />
  <DateField
    label="Cut-off"
    optional
    placeholder={last}
    hint="Such as the quarter’s end. Left empty, it is the last date of “{dataset?.name}”."
    bind:value={to}
  />
  {#snippet actions()}<Button type="submit" kind="primary">Build</Button>{/snippet}
</Dialog>
