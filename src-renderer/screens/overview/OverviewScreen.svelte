<script lang="ts">
  import { onMount } from 'svelte';
  import { longDate, today } from '#shared/dates';
  import { nextStep, type NextStep } from '#shared/grid/next-step';
  import { datasetOf } from '#shared/grid/policy-data';
  import { gridName, inForceOn, latestBuilt } from '#shared/grid/record';
  import { Answer } from '../../app/answer.svelte';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { grids } from '../../app/grids.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import { standingGrid, watchOf } from '../../app/quarter';
  import Button from '../../components/Button.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import PaperDialog from '../../components/PaperDialog.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import BookCard from './BookCard.svelte';
  import Card from './Card.svelte';
  import DataCard from './DataCard.svelte';
  import DraftCard from './DraftCard.svelte';
  import MonitorCard from './MonitorCard.svelte';

  const dataset = $derived(datasetOf(grids.policyFor(grids.base).policy, datasets.all));
  const lastQuote = $derived(
    dataset?.pairs
      .map(({ last }) => last)
      .sort()
      .at(-1),
  );
  const inForce = $derived(inForceOn(grids.all, grids.base, today()));
  const coming = $derived(
    grids.all.findLast(
      ({ base, effective }) => base === grids.base && effective !== null && effective > today(),
    ),
  );
  const standing = $derived(standingGrid());
  const latest = new Answer(
    () => latestBuilt(grids.all, grids.base)?.id,
    (id) => grids.open(id),
  );
  const view = new Answer(
    () => standing && watchOf(standing),
    (query, control) => call('monitor.view', query, control),
  );
  const book = new Answer(
    () => standing?.id,
    (grid, control) => call('book.brief', { grid }, control),
  );
  let writingPaper = $state(false);

  const step = $derived(
    dataset && lastQuote && !latest.busy
      ? nextStep({
          onSample: dataset.bundled,
          lastQuote,
          latest: latest.value,
          outdatedBy: latest.value ? grids.outdatedBy(latest.value) : [],
          isPublished: latest.value && grids.isPublished(latest.value.id),
          openReds: view.value?.reds.filter(({ response }) => !response).length ?? 0,
        })
      : undefined,
  );
  const ACTS: Record<NextStep['act'], () => unknown> = {
    import: () => goTo('data', 'import'),
    respond: () => goTo('monitor'),
    build: () => grids.build(),
    checks: () => goTo('grid', 'show', { tab: 'checks' }),
    approval: () => goTo('grid', 'show', { tab: 'approval' }),
    publish: () => latest.value && grids.publish(latest.value, 'xlsx'),
  };

  // The sample's draft is for this screen to show, and stores nothing for a user who goes straight to other work.
  onMount(() => {
    if (standing || grids.building.busy || !dataset?.bundled) return;
    let isBuilding = true;
    void grids.build(grids.base, undefined, { unasked: true }).finally(() => (isBuilding = false));
    return () => isBuilding && grids.building.cancel();
  });
</script>

<ScreenLayout
  title="Overview"
  subtitle="Where the quarter’s work on the factors against {grids.base} stands"
  work={grids.building}
>
  {#snippet actions()}
    {#if grids.bases.length > 1}
      <div style:width="76px">
        <SelectField label="Base" hideLabel choices={choicesOf(grids.bases)} bind:value={grids.base} />
      </div>
    {/if}
    <Button disabled={!latest.value || grids.building.busy} onclick={() => (writingPaper = true)}>
      Committee paper…
    </Button>
  {/snippet}
  {#if latest.fault}<Notice tone="rejected" alert>{latest.fault}</Notice>{/if}
  {#if !dataset}
    <Notice tone="warning">
      The policy reads a dataset that is no longer in the workspace.
      {#snippet action()}<Button onclick={() => goTo('grid', 'show', { tab: 'policy' })}>
          Go to the policy
        </Button>{/snippet}
    </Notice>
  {/if}
  <div
    class="step"
    role="group"
    aria-label="Next step"
    data-busy={latest.busy || view.busy || book.busy || undefined}
  >
    {#if step}
      <p><strong>Next.</strong> {step.text}</p>
      <Button kind="primary" disabled={step.act === 'build' && grids.building.busy} onclick={ACTS[step.act]}>
        {step.label}
      </Button>
    {/if}
  </div>
  <div class="cards" style:--across="3">
    {#if dataset && lastQuote}<DataCard {dataset} last={lastQuote} />{/if}
    <Card
      title="In force"
      headline={inForce ? gridName(inForce) : 'No grid yet'}
      tone={inForce ? undefined : 'muted'}
      link="Open Grid"
      onopen={() => goTo('grid', 'show', { id: inForce?.id })}
    >
      {#if inForce?.effective}
        <p>
          Effective from {longDate(inForce.effective)}{inForce.cutOff
            ? `, on rates to ${longDate(inForce.cutOff)}`
            : ''}.
        </p>
      {:else if !coming}
        <p class="muted">
          A draft comes into force once one person has submitted it and another has approved it. Until then,
          deals read the draft.
        </p>
      {/if}
      {#if coming?.effective}<p>
          {gridName(coming)} is approved, and takes effect on {longDate(coming.effective)}.
        </p>{/if}
    </Card>
    <DraftCard latest={latest.value} />
  </div>
  <div class="cards" style:--across="2">
    <MonitorCard view={view.value} fault={view.fault} isTrial={!standing?.effective} />
    <BookCard brief={book.value} fault={book.fault} />
  </div>
</ScreenLayout>
{#if writingPaper && latest.value}<PaperDialog
    grid={latest.value}
    onclose={() => (writingPaper = false)}
  />{/if}

<style>
  .step {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 16px;
    min-height: 58px;
    padding: 10px 16px;
    border-radius: 8px;
    background: var(--accent-soft);
  }
  .step p {
    font-size: 1.1em;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 1fr));
    gap: 12px;
  }
</style>
