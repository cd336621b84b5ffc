<script lang="ts">
  import { COVER_CLASSES, isExampleCover, type CoverTable } from '#shared/deals/concentration';
  import { classLabel, EXAMPLE_COVER_NOTE } from '#shared/deals/present/cover';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';

  let { cover = $bindable() }: { cover: CoverTable } = $props();
</script>

<p class="muted">
  A deal must survive the default of this many of its largest obligors of each class or lower. The greatest
  sum is the floor of its loss reserve, under every methodology.
  {isExampleCover(cover) ? EXAMPLE_COVER_NOTE : ''}
</p>
<table class="list" aria-label="Cover table">
  <thead>
    <tr>
      <th>Deal’s rating</th>
      {#each COVER_CLASSES as grade (grade)}<th>{classLabel(grade)}</th>{/each}
      <td>
        <Button kind="quiet" onclick={() => cover.push({ rating: '', AA: 0, A: 0, BBB: 0, other: 1 })}>
          Add a rating
        </Button>
      </td>
    </tr>
  </thead>
  <tbody>
    {#each cover as row, at (row)}
      <tr>
        <td><TextField label="Rating {at + 1}" hideLabel bind:value={row.rating} /></td>
        {#each COVER_CLASSES as grade (grade)}
          <td>
            <NumberField
              label="{classLabel(grade)} obligors at {row.rating}"
              hideLabel
              optional
              whole
              bind:value={() => row[grade] || undefined, (count) => (row[grade] = count ?? 0)}
            />
          </td>
        {/each}
        <td>
          <Button kind="quiet" aria-label="Remove {row.rating}" onclick={() => cover.splice(at, 1)}>
            Remove
          </Button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>
