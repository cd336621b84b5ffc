<script lang="ts">
  import type { StressResult } from '#shared/analyses/stress/result';
  import { richCell, type Block, type TableBlock } from '#shared/document/blocks';
  import { listed } from '#shared/document/format';
  import Blocks from '../../blocks/Blocks.svelte';
  import { examine } from './study.svelte';
  import WarningStrip from './WarningStrip.svelte';

  const { result, blocksOf }: { result: StressResult; blocksOf(id: string): Block[] } = $props();

  const summary = $derived(blocksOf('summary'));
  const tables = $derived(summary.filter((block) => block.type === 'table'));
  const caption = $derived(
    result.pending.length > 0
      ? `Still to come: ${listed(result.pending)}.`
      : 'Click a currency or a factor to see where it comes from.',
  );

  function picker({ rows, columns }: TableBlock): (row: number, column: number) => void {
    return (row, column) =>
      examine(String(richCell(rows[row][0]).value), column > 0 ? Number(columns[column].label) : undefined);
  }
</script>

<WarningStrip {result} />
<Blocks
  blocks={[
    ...tables.map((table) => ({ ...table, caption })),
    ...blocksOf('horizons'),
    ...summary.filter((block) => block.type !== 'table'),
  ]}
  {picker}
/>
