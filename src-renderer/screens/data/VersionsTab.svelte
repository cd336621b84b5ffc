<script lang="ts">
  import type { DatasetSummary, DatasetVersion } from '#shared/api/datasets';
  import { formatTimestamp } from '#shared/dates';
  import { changeTables } from '#shared/import/change-tables';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { restore } from './dataset-actions';

  const { dataset, versions }: { dataset: DatasetSummary; versions: DatasetVersion[] } = $props();
  let opened = $state.raw<DatasetVersion | null>(null);
</script>

<div class="card">
  <table class="list" aria-label="Versions">
    <thead>
      <tr>
        <th scope="col">Version</th>
        <th scope="col">What changed</th>
        <th scope="col" class="number">Runs</th>
        <th scope="col"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each versions as each (each.version)}
        {@const { version, origin, createdAt, hash, runs } = each}
        <tr>
          <th scope="row">{version}</th>
          <td>
            <p style:overflow-wrap="anywhere">{origin.summary}</p>
            <p class="muted small">
              {formatTimestamp(createdAt)}. Data hash <span title={hash}>{hash.slice(0, 16)}</span>
            </p>
          </td>
          <td class="number">{runs}</td>
          <td class="number" style:white-space="nowrap">
            {#if origin.kind === 'import' && version > 1}
              <Button kind="quiet" onclick={() => (opened = each)}>Show changes</Button>
            {/if}
            {#if hash !== dataset.source.hash}
              <Button kind="quiet" onclick={() => restore(dataset, version)}>Go back to this…</Button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

{#if opened?.origin.kind === 'import'}
  <Dialog wide title="What version {opened.version} changed" onclose={() => (opened = null)}>
    <Blocks blocks={changeTables(opened.origin.changes)} />
  </Dialog>
{/if}
