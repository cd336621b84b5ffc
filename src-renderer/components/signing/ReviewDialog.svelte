<script lang="ts">
  import { onMount } from 'svelte';
  import type { PickedFile } from '#shared/api/files';
  import type { Decision } from '#shared/grid/approval';
  import type { Review } from '#shared/report/review';
  import { call } from '../../app/bridge';
  import { toast } from '../../app/toasts.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import Disclosure from '../Disclosure.svelte';
  import WorkStatus from '../WorkStatus.svelte';
  import DecisionDialog from './DecisionDialog.svelte';

  const { file, onclose }: { file: PickedFile; onclose(): void } = $props();
  const work = new Work();
  let review = $state.raw<Review>();
  let act = $state<Decision['act']>();

  onMount(async () => {
    review = await work.do((control) => call('reviews.open', { file: file.id }, control));
    if (!review && !work.error) onclose();
  });

  function sent(name: string): void {
    toast(`Saved ${name}. Send it to ${review?.submission.name}.`);
    onclose();
  }
</script>

<Dialog title="Review of {file.name}" wide {onclose} draft={null}>
  <WorkStatus {work} label="Recomputing the grid" />
  {#each review?.sections.filter(({ workbookOnly }) => !workbookOnly) ?? [] as { id, title, blocks } (id)}
    {#if id.startsWith('grid:')}
      <Disclosure {title}><Blocks {blocks} /></Disclosure>
    {:else}
      <h3>{title}</h3>
      <Blocks {blocks} />
    {/if}
  {/each}
  {#snippet actions()}
    <Button disabled={!review} onclick={() => (act = 'reject')}>Reject…</Button>
    <Button kind="primary" disabled={!review || review.faults.length > 0} onclick={() => (act = 'approve')}>
      Approve…
    </Button>
  {/snippet}
</Dialog>
{#if act && review}
  <DecisionDialog
    {act}
    submission={review.submission}
    team={review.team}
    after={review.replacesFrom}
    decide={(signer, decision, control) =>
      call('reviews.decide', { file: file.id, signer, decision }, control)}
    onsigned={sent}
    onclose={() => (act = undefined)}
  />
{/if}
