<script lang="ts">
  import { column, table } from '#shared/document/blocks';
  import type { Understanding } from '#shared/import/reading';
  import Table from '../../blocks/Table.svelte';

  const { excerpt }: Pick<Understanding, 'excerpt'> = $props();
  const places = $derived([...Array(Math.max(0, ...excerpt.map(({ cells }) => cells.length))).keys()]);
</script>

<Table
  block={table('excerpt', {
    title: 'The first lines of the file',
    columns: [
      column('line', 'Line'),
      ...places.map((at) => column(String(at), String.fromCharCode(65 + at))),
    ],
    rows: excerpt.map(({ line, cells }) => [
      line > 0 ? String(line) : 'Fields',
      ...places.map((at) => cells[at] ?? ''),
    ]),
  })}
/>
