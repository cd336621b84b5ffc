<script lang="ts">
  import type { ImportPreview } from '#shared/import/preview';
  import { correctingPairs, quotationText } from '#shared/import/reading';
  import { pairName, type Misread } from '#shared/rates/series';
  import Button from '../../components/Button.svelte';
  import { askWhyRight } from './dataset-actions';
  import { importer } from './importer.svelte';

  const { preview }: { preview: ImportPreview } = $props();
  const id = $props.id();
  const corrections = $derived(preview.misreads.map((each) => correctingPairs(each, preview.columns)));

  async function confirm(misread: Misread): Promise<void> {
    const reason = await askWhyRight(misread);
    if (reason === null) return;
    const { base, currency } = misread;
    await importer.answer({
      confirmed: [...(importer.options?.confirmed ?? []), { base, currency, reason }],
    });
  }
</script>

<section class="card stack" aria-labelledby={id}>
  <div class="line">
    <h2 {id}>{preview.misreads.length > 1 ? 'Are these pairs' : 'Is this pair'} read rightly?</h2>
    {#if corrections.filter((each) => each.length > 0).length > 1}
      <Button onclick={() => importer.assign(...corrections.flat())}>Take every correction</Button>
    {/if}
  </div>
  {#each preview.misreads as misread, at (pairName(misread))}
    <div class="line">
      <p>{misread.reason}</p>
      {#if misread.correction && corrections[at].length > 0}
        <Button onclick={() => importer.assign(...corrections[at])}>
          Read it as {quotationText(misread.correction)}
        </Button>
      {/if}
      <Button kind="quiet" aria-label="It is right: {pairName(misread)}" onclick={() => confirm(misread)}>
        It is right…
      </Button>
    </div>
  {/each}
  <p class="muted small">Answer before you import. You can also change the pair below, or untick it.</p>
</section>

<style>
  section {
    border-color: var(--warning);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .line > :first-child {
    flex: 1;
  }
</style>
