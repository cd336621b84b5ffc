<script lang="ts">
  import type { Run } from '#shared/analyses/run';
  import type { ExportFormat } from '#shared/api/reports';
  import { onCommand } from '../app/navigation.svelte';
  import { screenRefusal } from '../app/refusals.svelte';
  import AddToStudyDialog from './AddToStudyDialog.svelte';
  import Button from './Button.svelte';
  import ExportRunDialog from './ExportRunDialog.svelte';

  interface Props {
    /** An `AnalysisState`, or anything else that can give a stored run. */
    runner: { run: Run | null; busy: boolean; stored(): Promise<Run | undefined> };
  }
  const { runner }: Props = $props();
  let exporting = $state.raw<{ run: Run; format: ExportFormat }>();
  let adding = $state.raw<Run>();
  const disabled = $derived(!runner.run || runner.busy || screenRefusal() !== undefined);

  async function startExport(format: ExportFormat): Promise<void> {
    const run = disabled ? undefined : await runner.stored();
    exporting = run && { run, format };
  }

  async function startAdding(): Promise<void> {
    adding = disabled ? undefined : await runner.stored();
  }

  onCommand('add-to-study', () => void startAdding());
  onCommand('export-pdf', () => void startExport('pdf'));
  onCommand('export-xlsx', () => void startExport('xlsx'));
</script>

<Button
  {disabled}
  title="Put these results in a report that can be signed off and rolled forward"
  onclick={startAdding}
>
  Add to study…
</Button>
<Button {disabled} onclick={() => startExport('pdf')}>Export…</Button>

{#if adding}<AddToStudyDialog run={adding} onclose={() => (adding = undefined)} />{/if}
{#if exporting}<ExportRunDialog {...exporting} onclose={() => (exporting = undefined)} />{/if}
