<script lang="ts">
  import { untrack } from 'svelte';
  import type { PickedFile } from '#shared/api/files';
  import { counted, listed } from '#shared/document/format';
  import { monthsText } from '#shared/factors/wording';
  import { factorTables, leadRating } from '#shared/grid/present/tables';
  import { gridReading, READ_GRID_TASK, type GridFile, type GridReading } from '#shared/grid/published';
  import { SIDES } from '#shared/rates/series';
  import { call, plain } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { runTask } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choiceOf, choicesOf, type Choice } from '../../components/field';
  import FileDrop from '../../components/FileDrop.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const { onclose }: { onclose(): void } = $props();
  const work = new Work();
  let file = $state.raw<PickedFile>();
  let name = $state('');
  let reading = $state<GridReading>({});
  /** The fields that this file left open, in the order in which it was asked. */
  let asked = $state<string[]>([]);
  let read = $state.raw<GridFile>();
  const QUESTIONS: { field: keyof GridReading; label: string; choices: Choice<string | undefined>[] }[] = [
    { field: 'base', label: 'Base', choices: choicesOf([grids.base, ...datasets.against(grids.base)]) },
    {
      field: 'rating',
      label: 'Rating',
      choices: choicesOf(desk.policy.ratingScale.map(({ rating }) => rating)),
    },
    ...(['side', 'values', 'decimal'] as const).map((field) => ({
      field,
      ...choiceOf<string>(gridReading.shape[field] as never),
    })),
  ];

  function take([picked]: PickedFile[]): void {
    [file, name, reading, asked] = [picked, picked.name.replace(/\.\w+$/, ''), {}, []];
  }

  $effect(() => {
    const [input, picked] = [plain(reading), file];
    read = undefined;
    if (!picked) return;
    void untrack(async () => {
      read = await work.do((control) => runTask<GridFile>(READ_GRID_TASK, input, picked, control));
      if (work.error?.field) asked.push(work.error.field);
    });
  });

  async function store(): Promise<void> {
    const id = file?.id;
    const stored =
      read && id && (await work.do((control) => call('grids.import', { file: id, name, reading }, control)));
    if (!stored) return;
    await grids.refresh();
    grids.base = stored.base;
    desk.chosen = stored.id;
    onclose();
  }

  function close(): void {
    work.cancel();
    onclose();
  }
</script>

<Dialog title="Import a table as a grid" wide draft={null} onclose={close} onsubmit={store}>
  <FileDrop
    text="Last year’s table or an agency’s: long, with a row for each factor, or wide, with currencies down and horizons across. Drop it here, or paste its cells."
    onfiles={take}
  />
  {#if file}
    <div class="columns">
      <TextField label="Name" maxlength={200} bind:value={name} />
      {#each QUESTIONS.filter(({ field }) => asked.includes(field)) as { field, label, choices } (field)}
        <SelectField
          {label}
          {choices}
          bind:value={() => reading[field], (answer) => Object.assign(reading, { [field]: answer })}
        />
      {/each}
    </div>
  {/if}
  <WorkStatus {work} label="Reading" />
  {#if read}
    {@const { grid, notes } = read}
    {@const sides = SIDES.filter((side) => grid.cells.some((cell) => cell.side === side))}
    <Notice>
      {counted(grid.cells.length, 'factor')} against {grid.base}: {counted(
        grid.currencies.length,
        'currency',
        'currencies',
      )}, {listed(sides)}, at {listed(grid.ratings)}, over {monthsText(grid.horizons)}. {notes.join(' ')}
    </Notice>
    <Blocks blocks={factorTables(grid, sides[0], leadRating(grid))} />
  {/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={!read || work.busy}>
      Import
    </Button>{/snippet}
</Dialog>
