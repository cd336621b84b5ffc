<script lang="ts">
  import type { ReportDocument } from '#shared/report/report-document';
  import Facts from '../blocks/Facts.svelte';

  const { report }: { report: ReportDocument } = $props();
</script>

<header>
  <p class="title">{report.title}</p>
  <p class="subtitle muted">{report.subtitle}</p>
  {#if report.cover.length > 0}<Facts block={{ type: 'facts', facts: report.cover }} />{/if}
</header>

<style>
  header {
    margin-bottom: 1.2em;
    overflow-wrap: anywhere;
  }
  .title {
    color: var(--accent);
    font-size: 2.1em;
    font-weight: 600;
    line-height: 1.15;
  }
  .subtitle {
    margin-bottom: 0.5em;
    font-size: 1.2em;
  }
</style>
