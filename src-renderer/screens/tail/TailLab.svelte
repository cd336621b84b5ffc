<script lang="ts">
  import { onCommand } from '../../app/navigation.svelte';
  import { refusals } from '../../app/refusals.svelte';
  import { toast } from '../../app/toasts.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import Button from '../../components/Button.svelte';
  import { lab, analysis } from './lab.svelte';
  import LabOptions from './LabOptions.svelte';
  import LabResults from './LabResults.svelte';
  import NoSample from './NoSample.svelte';
  import { sampleFile } from './sample-file.svelte';

  onCommand('examine', lab.examine.bind(lab));

  async function store(): Promise<void> {
    const stored = await analysis.stored();
    if (stored) toast(`Stored as run ${stored.id}.`);
  }
</script>

<AnalysisLayout
  {analysis}
  title="Tail lab"
  purpose="How bad can it get? The tail of any sample, estimated three ways"
  replaces="your sample and its options"
  work={sampleFile.busy ? sampleFile : undefined}
>
  {#snippet actions()}
    <Button disabled={refusals.size > 0 || analysis.working || analysis.run?.id !== null} onclick={store}>
      Store as a run
    </Button>
  {/snippet}
  {#snippet options()}<LabOptions />{/snippet}
  {#if analysis.viewed ?? lab.options}<LabResults />{:else}<NoSample />{/if}
</AnalysisLayout>
