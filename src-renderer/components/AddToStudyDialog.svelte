<script lang="ts">
  import type { Run } from '#shared/analyses/run';
  import type { StudySummary } from '#shared/api/studies';
  import { call } from '../app/bridge';
  import { goTo } from '../app/navigation.svelte';
  import { remembered } from '../app/remembered.svelte';
  import { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Notice from './Notice.svelte';
  import SelectField from './SelectField.svelte';
  import TextField from './TextField.svelte';
  import WorkStatus from './WorkStatus.svelte';

  const { run, onclose }: { run: Run; onclose(): void } = $props();
  const current = remembered<number | null>('study', null);
  const work = new Work();
  let studies = $state.raw<StudySummary[]>();
  let id = $derived((studies?.find((study) => study.id === current.value) ?? studies?.[0])?.id ?? null);
  let name = $state('');
  const study = $derived(studies?.find((other) => other.id === id));
  const twins = $derived(study?.parts.filter((part) => part.run.kind === run.kind) ?? []);
  // A study usually has one table of factors, and may have many deals.
  let replaces = $derived(['stress', 'grid'].includes(run.kind) ? twins[0]?.key : undefined);
  const taken = $derived(!study && studies?.some((other) => other.name === name.trim()));

  void call('studies.list').then((found) => {
    studies = found;
    if (found.length === 0) name = 'Quarterly FX stress factors';
  });

  async function add(): Promise<void> {
    if (taken) return;
    const added = await work.do((control) =>
      call('studies.addRun', { name: study?.name ?? name, run: run.id as number, replaces }, control),
    );
    if (added === undefined) return;
    current.value = added;
    onclose();
    goTo('reports');
  }
</script>

{#if studies}
  <Dialog title="Add run {run.id} to a study" {onclose} onsubmit={add}>
    <p class="muted">
      A study holds the runs of a periodic report. It is signed off once, and rolled forward each period.
    </p>
    {#if studies.length > 0}
      <SelectField
        label="Study"
        choices={[
          ...studies.map((other) => ({ value: other.id, label: other.name })),
          { value: null, label: 'A new study' },
        ]}
        bind:value={id}
      />
    {/if}
    {#if !study}
      <TextField
        label="Name of the new study"
        bind:value={name}
        error={taken ? 'A study has this name already.' : undefined}
      />
    {:else if twins.length > 0}
      <SelectField
        label="Place"
        hint={replaces && run.kind === 'stress'
          ? 'Overrides of the factors that it replaces will lapse.'
          : undefined}
        choices={[
          ...twins.map((part) => ({
            value: part.key,
            label: `Replace run ${part.run.id}: ${part.run.description}`,
          })),
          { value: undefined, label: 'Add it as a further part' },
        ]}
        bind:value={replaces}
      />
    {/if}
    {#if run.kind === 'grid' && twins.length === 0 && study?.parts.some((part) => part.run.kind === 'stress')}
      <Notice tone="warning">
        The grid will lead the study in place of its stress factors, and any overrides of those will lapse.
      </Notice>
    {/if}
    <WorkStatus {work} label="Adding" />
    {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Add</Button>{/snippet}
  </Dialog>
{/if}
