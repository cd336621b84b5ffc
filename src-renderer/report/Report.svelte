<script lang="ts">
  import { printedSections, type ReportDocument } from '#shared/report/report-document';
  import Blocks from '../blocks/Blocks.svelte';
  import Cover from './Cover.svelte';
  import Masthead from './Masthead.svelte';

  const FEWEST_FOR_CONTENTS = 4;
  /** A short list on a page of its own would leave most of that page empty. */
  const MOST_ON_THE_COVER = 14;

  const { report }: { report: ReportDocument } = $props();
  const sections = $derived(printedSections(report));
  let pages = $state<Record<string, number>>({});

  export function number(found: Record<string, number>): void {
    pages = found;
  }
</script>

{#if report.draft}<div class="watermark" aria-hidden="true">DRAFT</div>{/if}
{#snippet contents()}
  <nav class:long={sections.length > 36}>
    <h1>Contents</h1>
    <ol>
      {#each sections as { title }, at (at)}
        <li>
          <a href="#section-{at + 1}">
            <span class="place">{at + 1}</span>
            <span>{title}</span>
            <span class="leader"></span>
            <span class="page">{pages[`section-${at + 1}`] ?? 0}</span>
          </a>
        </li>
      {/each}
    </ol>
  </nav>
{/snippet}

{#if !report.form}
  <Cover
    {report}
    contents={sections.length >= FEWEST_FOR_CONTENTS && sections.length <= MOST_ON_THE_COVER
      ? contents
      : undefined}
  />
  {#if sections.length > MOST_ON_THE_COVER}{@render contents()}{/if}
{/if}
{#each sections as { title, blocks, commentary, newPage }, at (at)}
  <section id="section-{at + 1}" class:newPage={newPage && report.form === 'paper'}>
    {#if report.form && at === 0}<Masthead {report} />{/if}
    {#if report.form !== 'sheet'}<h1>{at + 1}&ensp;{title}</h1>{/if}
    {#if commentary}<p class="commentary"><strong>Commentary.</strong> {commentary}</p>{/if}
    <Blocks {blocks} />
  </section>
{/each}

<style>
  h1 {
    margin-bottom: 0.7em;
    padding-bottom: 0.25em;
    border-bottom: 1.5px solid var(--accent);
    color: var(--accent);
    font-size: 1.5em;
    overflow-wrap: anywhere;
    break-after: avoid;
  }
  section + section {
    margin-top: 2.2em;
  }
  section.newPage {
    margin-top: 0;
    break-before: page;
  }
  .commentary {
    margin-bottom: 1em;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  nav {
    margin-bottom: 2.2em;
  }
  .long {
    break-after: page;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  a {
    display: flex;
    align-items: last baseline;
    gap: 0.5em;
    padding: 0.3em 0;
    color: inherit;
    text-decoration: none;
    break-inside: avoid;
  }
  .long a {
    padding: 0.05em 0;
  }
  /* Fixed widths, so that filling in the numbers moves nothing. */
  .place,
  .page {
    flex: 0 0 2em;
    font-variant-numeric: tabular-nums;
  }
  .place {
    align-self: flex-start;
    color: var(--muted);
  }
  .page {
    text-align: right;
  }
  .leader {
    flex: 1 0 2em;
    border-bottom: 1px solid var(--line);
  }
  .watermark {
    position: fixed;
    z-index: 10;
    inset: 42% 0 auto;
    color: #1b233014;
    font-size: 110pt;
    font-weight: 600;
    line-height: 1;
    text-align: center;
    rotate: -35deg;
    contain: paint;
  }
</style>
