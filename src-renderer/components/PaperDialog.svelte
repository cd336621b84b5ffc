<script lang="ts">
  import { untrack } from 'svelte';
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import type { StoredGridSummary } from '#shared/grid/record';
  import { paperOptions, type PaperOptions } from '#shared/report/quarter/paper-facts';
  import { call } from '../app/bridge';
  import { announceSaved } from '../app/files';
  import { paperChoices } from '../app/paper-choices';
  import { remembered } from '../app/remembered.svelte';
  import { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import Checkbox from './Checkbox.svelte';
  import Dialog from './Dialog.svelte';
  import { choiceOf, fieldOf } from './field';
  import Segmented from './Segmented.svelte';
  import TextField from './TextField.svelte';
  import TypedField from './TypedField.svelte';
  import WorkStatus from './WorkStatus.svelte';

  const { grid, onclose }: { grid: StoredGridSummary; onclose(): void } = $props();
  const { shape } = paperOptions;
  const work = new Work();
  const choices = paperChoices.value;
  // The team's words are about one period, and must not pass to the next.
  const view = remembered<PaperOptions['commentary']>(
    untrack(() => `paper:view:${grid.base}:${grid.cutOff ?? grid.id}`),
    '',
  );

  async function save(): Promise<void> {
    const name = await work.do((control) =>
      call('grids.paper', { id: grid.id, options: { ...choices, commentary: view.value } }, control),
    );
    announceSaved(name);
    if (name) onclose();
  }
</script>

<Dialog title="The committee paper on grid {grid.id}" draft={null} {onclose} onsubmit={save}>
  <TextField
    {...fieldOf(shape.commentary)}
    rows={5}
    maxlength={2000}
    hint="Printed on the first page. Left empty, the page has room to write in."
    bind:value={view.value}
  />
  <TextField {...fieldOf(shape.organisation)} maxlength={160} bind:value={choices.organisation} />
  <div class="columns">
    <TypedField
      {...fieldOf(shape.horizons)}
      optional
      placeholder="1, 3, 6, 12"
      read={readHorizons}
      write={writeHorizons}
      bind:value={choices.horizons}
    />
    <Segmented {...choiceOf(shape.paper)} bind:value={choices.paper} />
  </div>
  <Checkbox
    {...fieldOf(shape.annexes)}
    hint="The full grid, a page for each currency, and validation, which takes some minutes."
    bind:checked={choices.annexes}
  />
  <WorkStatus {work} label="Writing the paper" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Save…</Button>{/snippet}
</Dialog>
