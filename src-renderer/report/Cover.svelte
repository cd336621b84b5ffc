<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ReportDocument } from '#shared/report/report-document';
  import Facts from '../blocks/Facts.svelte';

  const { report, contents }: { report: ReportDocument; contents?: Snippet } = $props();
</script>

<header class:full={contents}>
  <div class="owner">
    {#if report.logo}<img src={report.logo} alt="Logo" />{/if}
    <p>{report.organisation}</p>
  </div>
  <div class="name">
    <p class="title">{report.title}</p>
    <p class="subtitle muted">{report.subtitle}</p>
  </div>
  {@render contents?.()}
  <Facts block={{ type: 'facts', facts: report.cover }} />
  {#if report.confidentiality}<p class="mark">{report.confidentiality}</p>{/if}
</header>

<style>
  header {
    display: flex;
    flex-direction: column;
    min-height: 232mm;
    overflow-wrap: anywhere;
    break-after: page;
  }
  .owner {
    min-height: 62mm;
    padding-top: 10mm;
    font-size: 1.35em;
    font-weight: 500;
  }
  .full .owner {
    min-height: 30mm;
    padding-top: 0;
  }
  img {
    max-width: 60mm;
    max-height: 22mm;
    margin-bottom: 3mm;
  }
  .name {
    margin-bottom: auto;
    padding-block: 7mm;
    border-top: 3px solid var(--accent);
  }
  .title {
    color: var(--accent);
    font-size: 2.9em;
    font-weight: 600;
    line-height: 1.15;
  }
  .subtitle {
    margin-top: 4mm;
    font-size: 1.45em;
  }
  .mark {
    margin-top: 8mm;
    font-weight: 600;
  }
</style>
