<script lang="ts">
  import { onCommand } from '../../app/navigation.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import { lab, analysis } from './lab.svelte';
  import LabOptions from './LabOptions.svelte';
  import LabResults from './LabResults.svelte';
  import NoSample from './NoSample.svelte';
  import { sampleFile } from './sample-file.svelte';

  onCommand('examine', lab.examine.bind(lab));
</script>

<AnalysisLayout
  {analysis}
  title="Tail lab"
  purpose="How bad can it get? The VaR and ES of any sample, with their evidence"
  replaces="your sample and its options"
  work={sampleFile.busy ? sampleFile : undefined}
>
  {#snippet options()}<LabOptions />{/snippet}
  {#if analysis.viewed ?? lab.options}<LabResults />{:else}<NoSample />{/if}
</AnalysisLayout>
