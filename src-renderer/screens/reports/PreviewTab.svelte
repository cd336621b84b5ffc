<script lang="ts">
  import type { StudyContents } from '#shared/study/contents';
  import { call } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { desk } from './desk.svelte';
  import PdfPages from './PdfPages.svelte';

  const { contents }: { contents: StudyContents } = $props();
  const current = $derived(JSON.stringify([contents.study, desk.standing?.id]));
  let printed = $state.raw<{ pdf: Uint8Array; of: string }>();

  async function print(): Promise<void> {
    const of = current;
    const done = await desk.act((id, control) => call('studies.preview', { id }, control));
    if (done) printed = { pdf: done.value, of };
  }

  queueMicrotask(print);
</script>

{#if printed?.of !== current && !desk.work.busy}
  <Notice tone="warning">
    {printed ? 'The study has changed since this preview.' : 'There is no preview yet.'}
    {#snippet action()}<Button kind="quiet" onclick={print}>Update preview</Button>{/snippet}
  </Notice>
{/if}
{#if printed}{#key printed}<PdfPages pdf={printed.pdf} />{/key}{/if}
