<script lang="ts">
  import { untrack } from 'svelte';
  import type { DatasetSummary, SpliceRequest } from '#shared/api/datasets';
  import { longDate } from '#shared/dates';
  import { counted } from '#shared/document/format';
  import type { SeriesOverview } from '#shared/rates/overview';
  import { rateText } from '#shared/rates/pair';
  import { pairName } from '#shared/rates/series';
  import type { SpliceJoin } from '#shared/rates/splice';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { seen, showChanged } from './dataset-actions';

  interface Props {
    dataset: DatasetSummary;
    pair: SeriesOverview;
    /** The dataset to start with. */
    older?: number;
    onclose(): void;
  }
  const { dataset, pair, older, onclose }: Props = $props();
  const form = $state(
    untrack(() => ({
      id: older ?? (datasets.all.find(({ id }) => id !== dataset.id) ?? dataset).id,
      base: pair.base,
      currency: pair.currency,
      factor: 1 as number | undefined,
      date: pair.first as string | undefined,
    })),
  );
  let reason = $state('');
  let join = $state.raw<SpliceJoin | undefined>();
  const [checking, storing] = [new Work(), new Work()];

  const codes = $derived.by(() => {
    const all =
      datasets.all
        .find(({ id }) => id === form.id)
        ?.pairs.flatMap(({ base, currency }) => [base, currency]) ?? [];
    return choicesOf(all.filter((code, at) => all.indexOf(code) === at).sort());
  });
  const request = $derived<SpliceRequest>({
    ...seen(dataset),
    base: pair.base,
    currency: pair.currency,
    date: form.date ?? '',
    older: { id: form.id, base: form.base, currency: form.currency, factor: form.factor ?? 0 },
  });

  $effect(() => {
    const wanted = request;
    join = undefined;
    untrack(() =>
      checking.do(async (control) => {
        const found = await call('datasets.previewSplice', wanted, control);
        if (!control.signal?.aborted) join = found;
      }),
    );
  });

  async function splice(): Promise<void> {
    await storing.do(async () => {
      await call('datasets.splice', { ...request, reason });
      onclose();
      await showChanged(dataset);
    });
  }
  const failure = $derived(checking.error ?? (storing.errorAt('reason') ? null : storing.error));
</script>

<Dialog title="Splice {pairName(pair)} onto older rates" {onclose} onsubmit={splice}>
  <p class="muted">
    Before the date, quotes come from the older series. That can be a cross, or a forerunner such as the mark.
  </p>
  <div class="columns">
    <SelectField
      label="Older dataset"
      choices={datasets.all.map(({ id, name }) => ({ value: id, label: name }))}
      bind:value={form.id}
    />
    <DateField label="Own quotes from" bind:value={form.date} />
  </div>
  <div class="columns">
    <SelectField label="Older base" choices={codes} bind:value={form.base} />
    <SelectField label="Older currency" choices={codes} bind:value={form.currency} />
    <NumberField
      label="Multiplied by"
      help="1 for the same pair. For a forerunner, its conversion rate: DEM/USD times 1.95583 is EUR/USD."
      bind:value={form.factor}
    />
  </div>
  {#if failure}
    <Notice tone="rejected" alert>{failure.message}</Notice>
  {:else if join}
    <Notice tone={join.warning ? 'warning' : 'info'}>
      This takes {counted(join.taken, 'quote')} from {longDate(join.first)}. The last is {rateText(
        join.before.rate,
      )} on
      {longDate(join.before.date)}, followed by {rateText(join.after.rate)} on {longDate(join.after.date)}.
      {join.warning}
    </Notice>
  {/if}
  <TextField
    label="Reason"
    rows={2}
    maxlength={2000}
    error={reason.trim() ? undefined : storing.errorAt('reason')}
    bind:value={reason}
  />
  {#snippet actions()}<Button kind="primary" type="submit" disabled={!join || storing.busy}>
      Splice
    </Button>{/snippet}
</Dialog>
