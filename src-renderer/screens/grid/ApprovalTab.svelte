<script lang="ts">
  import { untrack } from 'svelte';
  import type { Section } from '#shared/document/blocks';
  import { approvalBlocks } from '#shared/grid/present/approval';
  import type { StoredGrid } from '#shared/grid/record';
  import { SIGNING_FILES } from '#shared/signing/files';
  import { logVerdictNotes, type LogVerdict } from '#shared/signing/log-verdict';
  import { call } from '../../app/bridge';
  import { announceSaved, pickFile } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { goTo, runCommand } from '../../app/navigation.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Menu from '../../components/Menu.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import InForce from './InForce.svelte';

  const { record }: { record: StoredGrid } = $props();
  const [weighing, passing] = [new Work(), new Work()];
  const { id, status } = $derived(record);
  let effects = $state.raw<Section[]>();
  let verdict = $state.raw<LogVerdict>();

  // Today's book says nothing of what an earlier decision was taken on.
  $effect(() => {
    const wanted = { id };
    effects = undefined;
    if (status !== 'draft' && status !== 'submitted') return;
    void untrack(async () => {
      const found = await weighing.do((control) => call('grids.effects', wanted, control));
      if (found) effects = found;
    });
    return () => weighing.cancel();
  });

  $effect(() => {
    void record;
    void call('audit.verify').then((found) => (verdict = found));
  });

  async function send(lock: boolean): Promise<void> {
    announceSaved(await passing.do((control) => call('reviews.export', { id, lock }, control)));
  }

  async function receive(): Promise<void> {
    const file = await pickFile([SIGNING_FILES.decision]);
    const decided = file && (await passing.do(() => call('reviews.receive', { file: file.id })));
    if (!decided) return;
    await grids.refresh();
    goTo('grid', 'show', { id: decided.id, tab: 'approval' });
  }
</script>

<div class="row">
  <InForce />
  <span style:flex="1"></span>
  <Button disabled={grids.building.busy} onclick={() => runCommand('export-pdf')}>Committee paper…</Button>
  <Button onclick={() => runCommand('team')}>Team…</Button>
  <Menu
    label="Another laptop"
    items={[
      { label: 'Save a review file…', action: () => send(false), disabled: status !== 'submitted' },
      { label: 'Save a locked review file…', action: () => send(true), disabled: status !== 'submitted' },
      { label: 'Receive a decision…', action: receive },
      { label: 'Open a review file…', action: () => runCommand('open-review') },
    ]}
  />
</div>
<WorkStatus work={passing} label="Working on the file" />
{#if verdict && !(verdict.holds && verdict.complete)}<Blocks blocks={logVerdictNotes(verdict)} />{/if}
<Blocks blocks={approvalBlocks(record.acts)} />
<WorkStatus work={weighing} label="Working out what the grid changes" />
{#each effects ?? [] as section (section.id)}
  <h2>{section.title}</h2>
  <Blocks blocks={section.blocks} />
{/each}
