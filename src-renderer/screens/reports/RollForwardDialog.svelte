<script lang="ts">
  import { untrack } from 'svelte';
  import { longDate } from '#shared/dates';
  import { counted } from '#shared/document/format';
  import { leadGridOf, periodFactors, type StudyContents } from '#shared/study/contents';
  import { pinnedKeys } from '#shared/study/pins';
  import { nextPeriod } from '#shared/study/study';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const { contents, onclose }: { contents: StudyContents; onclose(): void } = $props();
  const work = new Work();
  // A draft is still the same period: only an issued one moves on.
  let period = $state(
    untrack(() => (desk.standing ? nextPeriod(contents.study.layout.period) : contents.study.layout.period)),
  );
  let to = $state<string>();
  const last = $derived(periodFactors(contents)?.last);
  const pinned = $derived(contents.parts.filter(({ key }) => pinnedKeys(contents.parts).includes(key)));
  const lapsing = $derived(contents.study.overrides.length);

  async function roll(): Promise<void> {
    if (!(await desk.act((id, control) => call('studies.rollForward', { id, to, period }, control), work)))
      return;
    await grids.refresh();
    desk.tab.value = 'changes';
    onclose();
  }
</script>

<Dialog title="Roll the study forward" {onclose} onsubmit={roll}>
  <p class="muted">
    Each run that reads rates is repeated, with the same options, on the newest version of its dataset.
    {leadGridOf(contents) ? 'The grid is built anew from the present policy.' : ''}
    {last ? `The factors now rest on data to ${longDate(last)}.` : ''}
  </p>
  {#if !desk.open?.hasNewerData}<Notice>
      Its datasets have no newer version. If you have new rates, import them first.
    </Notice>{/if}
  {#each pinned as { key, run } (key)}
    <Notice>{run.label}, run {run.id}, is pinned and stays as it is: {run.description}.</Notice>
  {/each}
  {#if lapsing > 0}<Notice tone="warning">
      {counted(lapsing, 'override')} will lapse if there are new quotes. Those that were issued can be applied again,
      or turned into rules, on the Overrides tab.
    </Notice>{/if}
  <TextField label="New period" placeholder="Such as Q4 2025" maxlength={80} bind:value={period} />
  <DateField
    label="Use data up to"
    optional
    placeholder="The last quote"
    hint="For a cut-off, such as the quarter’s end: 2025-12-31."
    bind:value={to}
  />
  <WorkStatus {work} label="Rolling forward" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Roll forward
    </Button>{/snippet}
</Dialog>
