<script lang="ts">
  import type { StressResult } from '#shared/factors/result';
  import { richCell, type Block, type NoteBlock, type TableBlock } from '#shared/document/blocks';
  import { listed } from '#shared/document/format';
  import Blocks from '../../blocks/Blocks.svelte';
  import { examine } from './study.svelte';
  import WarningStrip from './WarningStrip.svelte';

  const { result, blocksOf }: { result: StressResult; blocksOf(id: string): Block[] } = $props();

  const [meaning, ...rest] = $derived(blocksOf('summary'));
  const notes = $derived(rest.filter((block) => block.type === 'note'));
  const caption = $derived(
    result.pending.length > 0
      ? `Still to come: ${listed(result.pending)}.`
      : `${meaning.type === 'note' ? meaning.text : ''} Click a currency or a factor to see where it comes from.`,
  );
  // The strip has named the warnings already, so their full text can follow the chart.
  const isWarning = ({ tone }: NoteBlock): boolean => tone === 'warning' || tone === 'info';

  function picker({ rows, columns }: TableBlock): (row: number, column: number) => void {
    return (row, column) =>
      examine(String(richCell(rows[row][0]).value), column > 0 ? Number(columns[column].label) : undefined);
  }
</script>

<WarningStrip {result} />
<Blocks
  blocks={[
    ...rest.filter((block) => block.type === 'table').map((table) => ({ ...table, caption })),
    ...notes.filter((note) => !isWarning(note)),
    ...blocksOf('horizons'),
    ...notes.filter(isWarning),
  ]}
  {picker}
/>
