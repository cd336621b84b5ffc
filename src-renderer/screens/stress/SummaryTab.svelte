<script lang="ts">
  import type { StressResult } from '#shared/factors/result';
  import { richCell, type Block, type TableBlock } from '#shared/document/blocks';
  import { listed } from '#shared/document/format';
  import { withSummaryIds } from '#shared/document/released-blocks';
  import { isWarningNote } from '#shared/document/warnings/notes';
  import Blocks from '../../blocks/Blocks.svelte';
  import { examine } from './study.svelte';
  import WarningStrip from './WarningStrip.svelte';

  const { result, blocksOf }: { result: StressResult; blocksOf(id: string): Block[] } = $props();

  const blocks = $derived(withSummaryIds(blocksOf('summary')));
  const notes = $derived(blocks.filter((block) => block.type === 'note'));
  const meaning = $derived(notes.find(({ id }) => id === 'meaning'));
  const caption = $derived(
    result.pending.length > 0
      ? `Still to come: ${listed(result.pending)}.`
      : `${meaning?.text ?? ''} Click a currency or a factor to see where it comes from.`,
  );

  function picker({ rows, columns }: TableBlock): (row: number, column: number) => void {
    return (row, column) =>
      examine(String(richCell(rows[row][0]).value), column > 0 ? Number(columns[column].id) : undefined);
  }
</script>

<WarningStrip {result} />
<Blocks
  blocks={[
    ...blocks.filter((block) => block.type === 'table').map((table) => ({ ...table, caption })),
    ...notes.filter((note) => note !== meaning && !isWarningNote(note)),
    ...blocksOf('horizons'),
    // The strip has named the warnings already, so their full text can follow the chart.
    ...notes.filter(isWarningNote),
  ]}
  {picker}
/>
