<script lang="ts">
  import { today } from '#shared/dates';
  import { listed } from '#shared/document/format';
  import { activeMembers } from '#shared/signing/team';
  import type { StudyContents } from '#shared/study/contents';
  import { carriedOver } from '#shared/study/outline';
  import { call } from '../../app/bridge';
  import { people } from '../../app/team.svelte';
  import { toast } from '../../app/toasts.svelte';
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
  const signOff = $state({
    preparer: '',
    reviewer: '',
    date: today(),
  });
  const stale = $derived(carriedOver(contents).map(({ section }) => `“${section.title}”`));

  const members = $derived(activeMembers(people.team).map(({ name }) => name));
  void people.refresh();

  async function issue(): Promise<void> {
    const done = await desk.act((id, control) => call('studies.issue', { id, signOff }, control), work);
    if (!done) return;
    toast(`Issued as report ${done.value.id}.`);
    desk.tab.value = 'issued';
    onclose();
  }
</script>

<Dialog title="Issue the report" {onclose} onsubmit={issue}>
  <p class="muted">
    The PDF is frozen and kept in the workspace. It cannot be changed or withdrawn; a correction is a new
    issue.
  </p>
  {#if stale.length > 0}<Notice tone="warning">
      The commentary on {listed(stale)} was written for the last issue, and has not been edited since.
    </Notice>{/if}
  {#if desk.open?.hasNewerData}<Notice tone="warning">
      There is newer data than this report has read.
    </Notice>{/if}
  {#if desk.edits}
    <TextField
      label="Period on the cover"
      placeholder="Such as Q3 2025"
      maxlength={80}
      bind:value={desk.edits.layout.period}
    />
  {/if}
  <TextField label="Prepared by" bind:value={signOff.preparer} error={work.errorAt('signOff.preparer')} />
  <TextField
    label="Reviewed by"
    hint={members.length > 1
      ? `Each can then sign it under Issued, if named as in the team: ${listed(members)}.`
      : undefined}
    bind:value={signOff.reviewer}
    error={work.errorAt('signOff.reviewer')}
  />
  <DateField
    label="Date"
    hint="If it is earlier than today, the cover also gives the true time of issue."
    bind:value={signOff.date}
    error={work.errorAt('signOff.date')}
  />
  {#if !work.errorAt('signOff')}<WorkStatus {work} label="Printing the report" />{/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Issue</Button>{/snippet}
</Dialog>
