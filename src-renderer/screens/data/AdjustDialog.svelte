<script lang="ts" module>
  export interface Proposal {
    kind: 'exclude' | 'rescale' | 'confirm';
    date?: string;
    factor?: number;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { DatasetSummary } from '#shared/api/datasets';
  import { longDate, toDay } from '#shared/dates';
  import { applyAdjustments } from '#shared/rates/adjustments';
  import { rateText } from '#shared/rates/pair';
  import { lastOnOrBefore } from '#shared/rates/returns';
  import { pairName, type Adjustment, type RateSeries } from '#shared/rates/series';
  import { call } from '../../app/bridge';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { seen, showChanged } from './dataset-actions';

  interface Props {
    dataset: DatasetSummary;
    quotes: RateSeries;
    adjustments: Adjustment[];
    proposal: Proposal;
    onclose(): void;
  }
  const { dataset, quotes, adjustments, proposal, onclose }: Props = $props();
  const form = $state(untrack(() => ({ ...proposal, reason: '' })));
  const work = new Work();
  const WORDS = {
    exclude: {
      title: 'Exclude a quote of',
      action: 'Exclude',
      use: 'For a bad tick. A real crash should stay: it is what a stress factor is for. The original is kept.',
    },
    rescale: {
      title: 'Record a rescaling of',
      action: 'Record',
      use: 'For a redenomination: every earlier quote is multiplied by the factor, so that the series has one unit. The original is kept.',
    },
    confirm: {
      title: 'Confirm a real move of',
      action: 'Confirm',
      use: 'For a crash or a devaluation. The quote stays in every figure, and no longer blocks a grid, in this pair or its crosses.',
    },
  };
  const { kind } = $derived(proposal);

  const effect = $derived.by(() => {
    if (!form.date) return null;
    const [{ days, rates }] = applyAdjustments([quotes], adjustments);
    const day = toDay(form.date);
    const before = lastOnOrBefore(days, day - 1);
    const quote = (at: number, factor = 1): string =>
      `${rateText(rates[at] * factor)} on ${longDate(days[at])}`;
    if (kind !== 'rescale') {
      if (days[before + 1] !== day) return `There is no quote on ${longDate(day)}.`;
      const beside = [before, before + 2].filter((at) => at in rates).map((at) => quote(at));
      return `This ${kind === 'exclude' ? 'leaves out' : 'confirms'} ${quote(before + 1)}. Beside it: ${beside.join(' and ') || 'none'}.`;
    }
    if (before < 0 || !form.factor) return null;
    const next = before + 1 in rates ? ` The next quote is ${quote(before + 1)}.` : '';
    return `${rateText(rates[before])} becomes ${quote(before, form.factor)}.${next}`;
  });

  async function record(): Promise<void> {
    const { date = '', factor = 0, reason } = form;
    const common = { ...seen(dataset), base: quotes.base, currency: quotes.currency, date, reason };
    await work.do(async () => {
      if (kind === 'confirm') await call('datasets.confirmMove', common);
      else
        await call('datasets.adjust', kind === 'exclude' ? { kind, ...common } : { kind, factor, ...common });
      await showChanged(dataset);
      onclose();
    });
  }
</script>

<Dialog title="{WORDS[kind].title} {pairName(quotes)}" {onclose} onsubmit={record}>
  <p class="muted">
    {WORDS[kind].use} Reports list it, with your reason.
  </p>
  <div class="columns">
    <DateField
      label={kind === 'rescale' ? 'First date in the new unit' : 'Date'}
      error={work.errorAt('date')}
      bind:value={form.date}
    />
    {#if kind === 'rescale'}<NumberField
        label="Factor"
        error={work.errorAt('factor')}
        bind:value={form.factor}
      />{/if}
  </div>
  {#if effect}<Notice>{effect}</Notice>{/if}
  <TextField
    label="Reason"
    rows={2}
    maxlength={2000}
    error={form.reason.trim() ? undefined : work.errorAt('reason')}
    bind:value={form.reason}
  />
  {#if work.error && !work.error.field}<Notice tone="rejected" alert>{work.error.message}</Notice>{/if}
  {#snippet actions()}
    <Button kind="primary" type="submit" disabled={work.busy}>{WORDS[kind].action}</Button>
  {/snippet}
</Dialog>
