<script lang="ts">
  import { counted } from '#shared/document/format';
  import Button from '../../components/Button.svelte';
  import FileDrop from '../../components/FileDrop.svelte';
  import Notice from '../../components/Notice.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import { importer } from './importer.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import ReadingPanel from './ReadingPanel.svelte';

  const { files, preview, work, storing } = $derived(importer);
  const waiting = $derived(files.length > 1 ? ` (${counted(files.length - 1, 'more file')} to come)` : '');
  const subtitle = $derived(
    files.length > 0
      ? `${files[0].name}${waiting}. Nothing is stored until you press Import.`
      : 'You will see what was understood before anything is stored.',
  );
</script>

{#snippet panel()}
  {#if preview}<ReadingPanel {preview} />{/if}
{/snippet}

<ScreenLayout title="Data: import rates" {subtitle} {work} options={preview ? panel : undefined}>
  {#snippet actions()}
    {#if files.length > 1}<Button onclick={() => importer.next()}>Skip this file</Button>{/if}
    <Button onclick={() => importer.close()}>Cancel import</Button>
    {#if preview}
      <Button kind="primary" disabled={!importer.ready} onclick={() => importer.commit()}>Import</Button>
    {/if}
  {/snippet}

  {#if importer.outcome && files.length > 0}<Notice>{importer.outcome.summary}</Notice>{/if}
  {#if storing.error && storing.error.field !== 'name'}
    <Notice tone="rejected" alert>{storing.error.message}</Notice>
  {/if}
  {#if preview && (importer.current || work.busy)}
    <ImportPreview {preview} />
  {:else if preview}
    <div class="row">
      <Button onclick={() => importer.read()}>Read again</Button>
      <Button onclick={() => importer.forgetAnswers()}>Clear my answers</Button>
    </div>
  {:else if !work.busy}
    <div class="start stack">
      <FileDrop
        multiple
        text="Drop files of rates here, or paste cells from Excel."
        onfiles={(picked) => importer.take(picked)}
      />
      <dl>
        <dt>Files</dt>
        <dd>CSV and text in any locale, Excel workbooks, zip archives, XML and JSON, up to 200 MB.</dd>
        <dt>Layouts</dt>
        <dd>A column for each pair, a row for each quote, or a single pair. Titles and notes can stay in.</dd>
        <dt>Sources</dt>
        <dd>
          Downloads from central banks, FRED, Yahoo and investing.com, and exports from Bloomberg and
          Refinitiv, as they come.
        </dd>
        <dt>Updates</dt>
        <dd>A newer file extends its dataset as a new version. Earlier runs keep the data that they read.</dd>
      </dl>
    </div>
  {/if}
</ScreenLayout>

<style>
  .start {
    width: min(680px, 100%);
    margin: 6vh auto 0;
    gap: 24px;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 8px 16px;
  }
  dt {
    font-weight: 500;
  }
  dd {
    color: var(--muted);
  }
</style>
