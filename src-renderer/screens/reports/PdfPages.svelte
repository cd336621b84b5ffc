<script lang="ts">
  import type { PDFPageProxy } from 'pdfjs-dist';
  import { onDestroy, untrack } from 'svelte';

  const PIXELS_ACROSS = 1500;

  const { pdf }: { pdf: Uint8Array } = $props();
  const reading = import('./pdf-reader').then(({ openPdf }) => openPdf(untrack(() => pdf)));
  const pages = reading.then(async ({ promise }) => {
    const opened = await promise;
    return Promise.all(Array.from({ length: opened.numPages }, (_, at) => opened.getPage(at + 1)));
  });
  onDestroy(() => void Promise.allSettled([pages]).then(async () => (await reading).destroy()));

  /** A page holds its pixels only while it is near the screen: a long report would fill memory. */
  function drawWhenNear(canvas: HTMLCanvasElement, page: PDFPageProxy): () => void {
    const viewport = page.getViewport({ scale: PIXELS_ACROSS / page.view[2] });
    let drawing: ReturnType<PDFPageProxy['render']> | undefined;
    const show = (near: boolean): void => {
      drawing?.cancel();
      [canvas.width, canvas.height] = near ? [viewport.width, viewport.height] : [0, 0];
      drawing = near ? page.render({ canvas, viewport }) : undefined;
      drawing?.promise.catch(
        (error: Error) => error.name === 'RenderingCancelledException' || reportError(error),
      );
    };
    const observer = new IntersectionObserver((entries) => show(entries[entries.length - 1].isIntersecting), {
      scrollMargin: '600px',
    } as IntersectionObserverInit);
    observer.observe(canvas);
    return () => {
      observer.disconnect();
      show(false);
    };
  }
</script>

{#await pages then all}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the pages must scroll by keyboard) -->
  <div class="pages" role="group" aria-label="Pages" tabindex="0">
    {#each all as page, at (at)}
      <div
        role="img"
        aria-label="Page {at + 1} of {all.length}"
        style:aspect-ratio={page.view[2] / page.view[3]}
      >
        <canvas {@attach (canvas) => drawWhenNear(canvas, page)}></canvas>
      </div>
    {/each}
  </div>
{/await}

<style>
  .pages {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 620px), 1fr));
    justify-items: center;
    gap: 14px;
  }
  [role='img'] {
    position: relative;
    width: 100%;
    max-width: 860px;
    background: white;
    box-shadow: 0 1px 5px #0004;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
