<script lang="ts">
  import type { EChartsType } from 'echarts/core';
  import { MediaQuery } from 'svelte/reactivity';
  import type { ChartBlock, HeatmapBlock, Point } from '#shared/document/chart';
  import { saveFile } from '../app/files';
  import BlockFrame from '../blocks/BlockFrame.svelte';
  import { ON_PAPER } from '../blocks/medium';
  import Menu from '../components/Menu.svelte';
  import { chartHeight, chartOption } from './chart-option';
  import { createChart } from './echarts';
  import { legendOf, without } from './legend';
  import { DARK, LIGHT } from './palette';
  import { chartPng, chartSvg } from './picture';
  import type { Datum } from './series';

  const OUT_OF_VIEW_MS = 1500;

  interface Props {
    block: ChartBlock | HeatmapBlock;
    /** Adds a slider that narrows the x axis. */
    zoom?: boolean;
    /** A click on a point. Offer the same action elsewhere for the keyboard. */
    onpoint?(series: string, point: Point): void;
  }
  const { block, zoom, onpoint }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  const theme = $derived(dark.current && !ON_PAPER ? DARK : LIGHT);
  let hidden = $state<string[]>([]);
  const legend = $derived(legendOf(block, theme));
  const shown = $derived(
    block.type === 'chart'
      ? without(
          block,
          hidden.filter((name) => legend.some((entry) => entry.name === name)),
        )
      : block,
  );
  let width = $state(0);
  const usualHeight = $derived(ON_PAPER ? 215 : Math.max(230, Math.min(380, width * 0.38)));
  const height = $derived(Math.round(chartHeight(block, usualHeight)) + (zoom ? 34 : 0));
  let element: HTMLElement;
  let chart: EChartsType | undefined;

  let inView = $state(true);
  let drawn = '';

  function draw(): void {
    drawn = wanted;
    if (!chart) {
      chart = createChart(element, width, height);
      chart.on('click', ({ seriesName, data }) => {
        const point = (data as Partial<Datum> | undefined)?.point;
        if (point) onpoint?.(seriesName ?? '', point);
      });
    } else if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height });
    chart.setOption(chartOption(shown, { theme, width, height, zoom }), { notMerge: true });
  }

  // A slider renews every block many times a second: only what has changed and is seen is drawn at once.
  const wanted = $derived(JSON.stringify([shown, theme === DARK, width, height, zoom]));
  $effect(() => {
    if (width === 0 || wanted === drawn) return;
    if (chart?.getWidth() !== width || inView || ON_PAPER) return draw();
    const timer = setTimeout(draw, OUT_OF_VIEW_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    const observer = new IntersectionObserver(
      (entries) => (inView = entries[entries.length - 1].isIntersecting),
    );
    observer.observe(element);
    return () => observer.disconnect();
  });
  $effect(() => () => chart?.dispose());

  function toggle(name: string): void {
    hidden = hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name];
  }

  const items = [
    {
      label: 'As PNG…',
      action: async () =>
        saveFile(`${block.title}.png`, { name: 'PNG image', extensions: ['png'] }, await chartPng(shown)),
    },
    {
      label: 'As SVG…',
      action: () =>
        saveFile(`${block.title}.svg`, { name: 'SVG image', extensions: ['svg'] }, chartSvg(shown)),
    },
  ];
</script>

<BlockFrame title={block.title} caption={block.caption} whole>
  {#snippet action()}<Menu kind="quiet" label="Save chart" {items} />{/snippet}
  {#if legend.length > 0}
    <div class="legend small">
      {#each legend as { name, key, isSeries } (name)}
        {#snippet entry()}
          <svg width="22" height="10" aria-hidden="true">
            {#each key as path, at (at)}<path {...path} />{/each}
          </svg>{name}
        {/snippet}
        {#if isSeries && !ON_PAPER}
          <button
            type="button"
            title="Show or hide"
            aria-pressed={!hidden.includes(name)}
            onclick={() => toggle(name)}
          >
            {@render entry()}
          </button>
        {:else}
          <span>{@render entry()}</span>
        {/if}
      {/each}
    </div>
  {/if}
  <div class="plot" role="img" aria-label={block.title} style:height="{height}px" bind:clientWidth={width}>
    <div bind:this={element}></div>
  </div>
</BlockFrame>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 1px 14px;
    margin-bottom: 4px;
  }
  .legend > * {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    padding: 0;
    border: 0;
    background: none;
  }
  button {
    cursor: pointer;
  }
  [aria-pressed='false'] {
    color: var(--muted);
    text-decoration: line-through;
  }
  svg {
    flex: none;
  }
  /* The drawing has a width of its own, which must not prop the frame open as the window narrows. */
  .plot {
    contain: inline-size;
  }
</style>
