<script lang="ts">
  import { BLOCK_SIZES, THRESHOLDS } from '#shared/analyses/diagnostics/options';
  import Checkbox from '../../components/Checkbox.svelte';
  import { workbench } from './form.svelte';
  import type { PanelState } from './panels';
  import TuningField from './TuningField.svelte';

  const { analysis }: { analysis: PanelState } = $props();
</script>

<TuningField {analysis} name="blockSize" label="Block size" method="gev" range={BLOCK_SIZES} />
<TuningField {analysis} name="threshold" label="Threshold" method="pot" range={THRESHOLDS} percent />
<Checkbox
  {...analysis.field('evtIntervals')}
  hint="By block bootstrap. They slow each refit."
  bind:checked={workbench.value.options.evtIntervals}
/>
