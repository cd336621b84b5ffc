<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { listed } from '#shared/document/format';
  import { blockersOf, submissionOf } from '#shared/grid/approval';
  import { checkLabel } from '#shared/grid/present/approval';
  import type { StoredGrid } from '#shared/grid/record';
  import type { GridAct } from '#shared/signing/statement';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import { Work } from '../../app/work.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Notice from '../../components/Notice.svelte';
  import SignDialog from '../../components/signing/SignDialog.svelte';
  import TextField from '../../components/TextField.svelte';

  const props: { record: StoredGrid; onsigned(): unknown; onclose(): void } = $props();
  // What is signed is the grid that the dialog opened on, whatever is built meanwhile.
  const record = untrack(() => props.record);
  const work = new Work();
  const blockers = blockersOf(record.grid.checks);
  const waivers = $state(blockers.map(() => ({ isWaived: false, reason: '' })));
  const outdated = record.name === null ? grids.outdatedBy(record) : [];
  let last = $state.raw<GridAct>();

  onMount(async () => {
    const earlier = grids.all.find(({ base, status }) => base === record.base && status !== 'draft');
    last = earlier && submissionOf((await grids.open(earlier.id)).acts);
    blockers.forEach(({ code }, at) => {
      waivers[at].reason ||= last?.waivers.find((each) => each.code === code)?.reason ?? '';
    });
  });

  function lastTime(code: string, currencies: string[]): string | undefined {
    const waiver = last?.waivers.find((each) => each.code === code);
    const added = currencies.filter((currency) => !waiver?.currencies.includes(currency));
    return (
      waiver &&
      `The reason given for grid ${last?.grid}.${added.length > 0 ? ` It did not cover ${listed(added)}.` : ''}`
    );
  }

  function reasons(): Record<string, string> {
    return Object.fromEntries(blockers.map(({ code }, at) => [code, waivers[at].reason]));
  }
</script>

<SignDialog
  title="Submit grid {record.id}"
  verb="Sign and submit"
  wide={blockers.length > 0}
  usual={last?.fingerprint}
  onlySigns={blockers.length === 0}
  {work}
  shows="reasons"
  disabled={waivers.some(({ isWaived }) => !isWaived)}
  sign={(signer, control) => call('grids.submit', { id: record.id, signer, reasons: reasons() }, control)}
  onsigned={props.onsigned}
  onclose={props.onclose}
>
  {#if outdated.length > 0}
    <Notice tone="warning">
      This draft was built before the last change to the {outdated.join(' and the ')}.
    </Notice>
  {/if}
  <p class="muted">
    {blockers.length > 0
      ? 'These checks block the grid. Mend them under Checks, or waive each with a reason, which is signed and printed.'
      : 'No check blocks this grid.'}
  </p>
  {#each blockers as { code, checks, currencies }, at (code)}
    <div class="card stack">
      <Checkbox
        label="Waive “{checkLabel(code)}”{currencies.length > 0 ? ` for ${listed(currencies)}` : ''}"
        bind:checked={waivers[at].isWaived}
      />
      <ul class="muted small">
        {#each checks as { finding }, row (row)}<li>{finding}</li>{/each}
      </ul>
      <TextField
        label="Reason for waiving “{checkLabel(code)}”"
        maxlength={2000}
        hint={lastTime(code, currencies)}
        error={work.errorAt(`reasons.${code}`)}
        bind:value={waivers[at].reason}
      />
    </div>
  {/each}
</SignDialog>

<style>
  .card {
    gap: 6px;
  }
  ul {
    margin: 0;
    padding-left: 22px;
  }
</style>
