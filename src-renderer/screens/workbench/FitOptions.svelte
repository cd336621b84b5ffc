<script lang="ts">
  import { familyLabel } from '#shared/distributions/families';
  import { BEST_FIT_FAMILIES } from '#shared/inference/fit-result';
  import Checkbox from '../../components/Checkbox.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { workbench } from './form.svelte';
  import KeepChoice from './KeepChoice.svelte';
  import type { PanelState } from './panels';

  const TRIAL_REASON = 'A trial in the Workbench, which was not kept.';

  const { analysis }: { analysis: PanelState } = $props();
  const { kept, tried } = $derived(workbench);
  const family = $derived(tried.family?.id);
  const fault = $derived(
    analysis.run?.result.fit?.best.skipped.find((each) => each.family === family)?.reason,
  );

  function labelOf(id: string | undefined): string {
    return id === undefined ? 'The tests’ vote' : familyLabel(id);
  }

  function choose(id: string | undefined): void {
    const trial = id === undefined ? undefined : { id, reason: TRIAL_REASON };
    workbench.try({ family: id === kept.family?.id ? kept.family && { ...kept.family } : trial });
  }

  function keep(): Promise<void> {
    const id = family;
    const what = id === undefined ? 'the tests’ vote' : labelOf(id);
    return workbench.keep(what, (reason) => ({ family: id === undefined ? undefined : { id, reason } }));
  }
</script>

<SelectField
  label="Family"
  choices={choicesOf([undefined, ...BEST_FIT_FAMILIES], labelOf)}
  error={fault}
  bind:value={() => family, choose}
/>
<KeepChoice
  noun="family"
  inUse={kept.family ? labelOf(kept.family.id) : 'the vote'}
  differs={family !== kept.family?.id}
  faulty={fault !== undefined || analysis.error !== null}
  onkeep={keep}
  onundo={() => choose(kept.family?.id)}
/>
<Checkbox
  {...analysis.field('bootstrapTests')}
  hint="They allow for the fitting, and take a while."
  bind:checked={workbench.value.options.bootstrapTests}
/>
<Checkbox
  {...analysis.field('parameterUncertainty')}
  hint="A bootstrap interval for the factor."
  bind:checked={workbench.value.options.parameterUncertainty}
/>
