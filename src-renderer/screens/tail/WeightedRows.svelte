<script lang="ts" generics="Row extends { weight: number }">
  import type { Snippet } from 'svelte';
  import { formatValue } from '#shared/document/format';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';

  interface Props {
    /** In lower case, such as "component". */
    noun: string;
    rows: Row[];
    headings: string[];
    /** The cells after the weight, given the row and its name for labels. */
    cells: Snippet<[Row, string]>;
  }
  let { noun, rows = $bindable(), headings, cells }: Props = $props();

  const MOST_ROWS = 10;
  const total = $derived(rows.reduce((sum, { weight }) => sum + weight, 0));

  /** Halves the last row's weight, so that the weights still add up. */
  function add(): void {
    const last = rows[rows.length - 1];
    last.weight /= 2;
    rows.push({ ...last });
  }

  function remove(at: number): void {
    const [{ weight }] = rows.splice(at, 1);
    const heir = rows[Math.max(0, at - 1)];
    heir.weight = Number((heir.weight + weight).toPrecision(12));
  }
</script>

<div class="stack whole">
  <table class="list">
    <thead>
      <tr>
        {#each ['Weight', ...headings] as heading (heading)}<th>{heading}</th>{/each}
        <th><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row, at (row)}
        {@const name = `${noun} ${at + 1}`}
        <tr>
          <td><NumberField label="Weight of {name}" hideLabel percent bind:value={row.weight} /></td>
          {@render cells(row, name)}
          <td>
            <Button
              kind="quiet"
              aria-label="Remove {name}"
              disabled={rows.length === 1}
              onclick={() => remove(at)}
            >
              Remove
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="row">
    <Button disabled={rows.length >= MOST_ROWS} onclick={add}>Add a {noun}</Button>
    <span class="muted">The weights add up to {formatValue(total, 'confidence')}.</span>
  </div>
</div>

<style>
  table {
    max-width: 720px;
  }
</style>
