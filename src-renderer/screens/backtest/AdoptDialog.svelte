<script lang="ts">
  import { evidenceOf, type BacktestRun } from '#shared/analyses/backtest/evidence-of';
  import { leaderOf, ranking } from '#shared/analyses/backtest/league';
  import { calibrationSettings } from '#shared/analyses/backtest/options';
  import { totalsOf } from '#shared/analyses/backtest/pooling';
  import { rowsOf } from '#shared/analyses/backtest/present/currency';
  import { breachText, howItFared } from '#shared/factors/evidence/track-record';
  import { fullLabel, membersOf } from '#shared/analyses/backtest/present/wording';
  import { listed } from '#shared/document/format';
  import { reasonField } from '#shared/fields';
  import { methodology } from '../../app/methodology.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import OwnAdoptions from '../../components/OwnAdoptions.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { stressForm, stressView } from '../../app/stress-form.svelte';

  /** For every currency when `currency` is absent. */
  let { run, currency, onclose }: { run: BacktestRun; currency?: string; onclose(): void } = $props();
  const work = new Work();

  const { result, options } = $derived(run);
  const contenders = $derived(ranking(result).filter(({ windows }) => windows > 0));
  let method = $derived((leaderOf(result) ?? result.pooled[0]).method);
  let reason = $state('');
  const { base } = stressForm.value;
  let overruled = $state(Object.keys(methodology.kept(base).choices));
  let error = $state<string>();

  // A complaint about a missing reason goes once there is one.
  const shownError = $derived(reasonField.safeParse(reason).success ? undefined : error);
  const members = $derived(membersOf(result, method));
  const evidence = $derived(evidenceOf(run));
  const tested = $derived(
    result.currencies.filter(({ realised }) => realised.length > 0).map((each) => each.currency),
  );
  const own = $derived(
    currency &&
      totalsOf(
        rowsOf(result, currency).filter((row) => row.method === method),
        result.confidence,
      ),
  );
  const differences = $derived.by(() => {
    const study = stressForm.value;
    // The seed and the number of paths change a method's noise, and not the method.
    const [tried, used] = [options, study].map((each) =>
      JSON.stringify({ ...calibrationSettings(each), seed: 0, paths: 0, precision: undefined }),
    );
    return [
      study.base !== result.base && 'base',
      study.side !== result.side && 'side',
      tried !== used && 'method settings',
    ].filter((name) => typeof name === 'string');
  });

  async function adopt(): Promise<void> {
    const checked = reasonField.safeParse(reason);
    error = checked.error?.issues[0].message;
    if (!checked.success) return;
    const adoption = { methods: members.map(({ id }) => id), reason: checked.data, evidence };
    await work.do(() => methodology.adopt(base, adoption, currency, overruled));
    if (work.error) return;
    const { currencies } = stressForm.value;
    if (currency && currencies?.includes(currency) === false) currencies.push(currency);
    stressView.value.tab = 'summary';
    goTo('stress', 'run-study');
  }
</script>

<Dialog title="Adopt a method for the stress factors" {onclose} onsubmit={adopt}>
  <p class="muted">It becomes the method of the policy for {base}, and so of its next grid.</p>
  <div class="columns">
    <SelectField
      label="Method"
      choices={choicesOf(
        contenders.map((row) => row.method),
        (id) => fullLabel(result, id),
      )}
      bind:value={method}
    />
    <SelectField
      label="For"
      choices={[{ value: undefined, label: 'Every currency' }, ...choicesOf(tested)]}
      bind:value={currency}
    />
  </div>
  {#if !currency}<OwnAdoptions {base} bind:overruled />{/if}
  <Notice tone="verdict"><strong>The summary will say:</strong> {howItFared(members, evidence)}</Notice>
  {#if own && own.windows > 0}
    <p class="muted">
      For {currency} alone it {breachText(own, result.confidence)}. One currency has few crises, so the pooled
      record is the better guide.
    </p>
  {/if}
  {#if differences.length > 0}
    <Notice tone="warning">
      The Stress factors screen differs from this backtest in its {listed(differences)}, so this record may
      not hold for it.
    </Notice>
  {/if}
  <TextField
    label="Reason"
    hint="Printed in the summary, and kept in the policy’s history."
    rows={3}
    error={shownError}
    bind:value={reason}
  />
  <WorkStatus {work} label="Saving the policy" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Adopt and run
    </Button>{/snippet}
</Dialog>
