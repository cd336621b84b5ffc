<script lang="ts">
  import type { StoredRun } from '#shared/analyses/run';
  import { gridChoice } from '#shared/grid/present/standing';
  import type { PublishFormat } from '#shared/grid/published';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import AddToStudyDialog from '../../components/AddToStudyDialog.svelte';
  import ExportRunDialog from '../../components/ExportRunDialog.svelte';
  import { choicesOf } from '../../components/field';
  import Menu from '../../components/Menu.svelte';
  import PaperDialog from '../../components/PaperDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import BuildDialog from './BuildDialog.svelte';
  import { desk } from './desk.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import NextAct from './NextAct.svelte';

  let dialog = $state<'build' | 'paper' | 'import' | 'study' | 'export'>();
  let run = $state.raw<StoredRun>();
  const onclose = (): void => (dialog = undefined);
  // While a draft is being stored, the table is ahead of the grid that would be written.
  const id = $derived(grids.building.busy ? undefined : desk.record?.id);

  async function publish(format: PublishFormat): Promise<void> {
    if (id !== undefined && desk.record) await grids.publish(desk.record, format);
  }

  async function withRun(wanted: 'study' | 'export'): Promise<void> {
    if (id === undefined) return;
    run = await call('runs.get', { id });
    dialog = wanted;
  }

  onCommand('export-xlsx', () => publish('xlsx'));
  onCommand('export-pdf', () => id !== undefined && (dialog = 'paper'));
</script>

{#if grids.bases.length > 1}
  <div style:width="76px">
    <SelectField label="Base" hideLabel choices={choicesOf(grids.bases)} bind:value={grids.base} />
  </div>
{/if}
{#if desk.ofBase.length > 1}
  <div style:width="244px">
    <SelectField
      label="Grid shown"
      hideLabel
      choices={desk.ofBase.map((grid) => ({ value: grid.id, label: gridChoice(grid) }))}
      bind:value={() => desk.id ?? 0, (chosen) => (desk.chosen = chosen === desk.latestId ? null : chosen)}
    />
  </div>
{/if}
<Menu
  label="More"
  items={[
    { label: 'Build for another cut-off or base…', action: () => (dialog = 'build') },
    { label: 'Import a table as a grid…', action: () => (dialog = 'import') },
    { label: 'Add to study…', action: () => withRun('study'), disabled: id === undefined },
    { label: 'Export a working paper…', action: () => withRun('export'), disabled: id === undefined },
  ]}
/>
<Menu
  label="Publish"
  kind={desk.record?.status === 'approved' ? 'primary' : 'normal'}
  disabled={id === undefined}
  items={[
    { label: 'Excel workbook…', action: () => publish('xlsx') },
    { label: 'CSV…', action: () => publish('csv') },
    { label: 'Committee paper…', action: () => (dialog = 'paper') },
  ]}
/>
<NextAct />
{#if dialog === 'build'}
  <BuildDialog {onclose} />
{:else if dialog === 'paper' && desk.record}
  <PaperDialog grid={desk.record} {onclose} />
{:else if dialog === 'import'}
  <ImportDialog {onclose} />
{:else if dialog === 'study' && run}
  <AddToStudyDialog {run} {onclose} />
{:else if dialog === 'export' && run}
  <ExportRunDialog {run} format="pdf" {onclose} />
{/if}
