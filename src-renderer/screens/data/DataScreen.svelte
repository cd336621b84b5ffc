<script lang="ts">
  import { datasets } from '../../app/datasets.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import DatasetView from './DatasetView.svelte';
  import { importer } from './importer.svelte';
  import ImportView from './ImportView.svelte';

  onCommand('import', () => {
    importer.open = true;
    importer.outcome = null;
  });
  $effect(() => () => (importer.outcome = null));
</script>

{#if importer.open || !datasets.current}
  <ImportView />
{:else}
  <DatasetView dataset={datasets.current} />
{/if}
