<script lang="ts">
  import type { BookImport } from '#shared/api/book';
  import type { PickedFile } from '#shared/api/files';
  import { today, type IsoDate } from '#shared/dates';
  import type { BookQuestion, BookReading } from '#shared/deals/book-file';
  import { faultBlocks, importBlocks, importText } from '#shared/deals/present/import';
  import { counted, listed } from '#shared/document/format';
  import { call } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { poolEditor } from '../../app/pools.svelte';
  import { refusals } from '../../app/refusals.svelte';
  import { toast } from '../../app/toasts.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import FileDrop from '../../components/FileDrop.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';

  const MOST_NOTES = 5;

  const { onclose }: { onclose(): void } = $props();
  const work = new Work();
  let files = $state.raw<PickedFile[]>([]);
  let asOf = $state<IsoDate>(today());
  let answers = $state<Record<string, string | undefined>>({});
  /** Kept once they are answered, so that an answer can be changed. */
  let questions = $state<Record<string, BookQuestion>>({});
  let preview = $state.raw<BookImport>();
  let deleting = $state(false);
  const mayDelete = $derived(
    preview?.faults.length === 0 &&
      preview.deals.length > 0 &&
      preview.absent.length > 0 &&
      preview.deals.every(({ effect }) => effect !== 'earlier'),
  );
  const deleteAbsent = $derived(deleting && mayDelete);
  const count = $derived(work.busy || refusals.size > 0 ? 0 : (preview?.deals.length ?? 0));

  async function read(store: boolean): Promise<BookImport | undefined> {
    const input = {
      files: files.map(({ id }) => id),
      reading: answers as BookReading,
      base: grids.base,
      asOf,
      store,
      deleteAbsent,
    };
    preview = await work.do((control) => call('book.import', input, control));
    if (preview?.question) questions[preview.question.option] = preview.question;
    return preview;
  }

  function open(picked: PickedFile[]): void {
    [files, answers, questions, preview, deleting, work.error] = [picked, {}, {}, undefined, false, null];
    if (picked.length > 0) void read(false);
  }

  async function accept(): Promise<void> {
    const deleted = deleteAbsent;
    const stored = count > 0 && (await read(true));
    if (!stored || stored.deals.length === 0) return;
    await poolEditor.refresh();
    toast(
      `Imported ${importText(stored.deals)}.${deleted ? ` Deleted ${counted(stored.absent.length, 'deal')}.` : ''}`,
    );
    onclose();
    const open = poolEditor.all.find(({ id }) => id === poolEditor.id);
    const isChanged = stored.deals.some(({ name, effect }) => name === open?.name && effect === 'changed');
    if (open && isChanged && poolEditor.edited) await poolEditor.open(open.body, open.id);
  }
</script>

<Dialog title="Import deals" wide draft={null} {onclose} onsubmit={accept}>
  {#if files.length === 0}
    <FileDrop
      multiple
      text="Drop a workbook with sheets of deals, balances and obligors, or CSV files, or paste cells. Deals are updated by name, and nothing is stored until you accept the preview."
      onfiles={open}
    />
    <div>
      <Button
        kind="quiet"
        onclick={async () => announceSaved(await call('book.workbook', { filled: false }))}
      >
        Save a template to fill in…
      </Button>
    </div>
  {:else}
    <div class="row">
      <strong>{listed(files.map(({ name }) => name))}</strong>
      <Button kind="quiet" onclick={() => (work.cancel(), open([]))}>Read something else</Button>
    </div>
    <div style:max-width="340px">
      <DateField
        label="Balances as of"
        hint="Their date in each deal’s history."
        bind:value={() => asOf, (date) => ((asOf = date ?? today()), void read(false))}
      />
    </div>
    {#each Object.values(questions) as { option, message, choices } (option)}
      <SelectField
        label={message}
        {choices}
        bind:value={() => answers[option], (value) => ((answers[option] = value), void read(false))}
      />
    {/each}
  {/if}
  <WorkStatus {work} label="Reading" />
  {#if preview}
    {@const { notes, faults, deals, absent } = preview}
    {#if notes.length > 0}
      <Notice tone="warning">
        {notes.slice(0, MOST_NOTES).join(' ')}
        {#if notes.length > MOST_NOTES}There are {counted(notes.length - MOST_NOTES, 'more such note')}.{/if}
      </Notice>
    {/if}
    {#if mayDelete}
      <Checkbox
        label="Delete the {counted(absent.length, 'deal')} that the file does not name"
        hint="Their history goes with them. Stored runs keep their figures."
        bind:checked={deleting}
      />
    {/if}
    <Blocks
      blocks={faults.length > 0
        ? faultBlocks(faults)
        : deals.length > 0
          ? importBlocks(deals, absent, deleteAbsent)
          : []}
    />
  {/if}
  {#snippet actions()}
    <Button type="submit" kind="primary" disabled={count === 0}>
      {count > 0 ? `Import ${counted(count, 'deal')}` : 'Import'}
    </Button>
  {/snippet}
</Dialog>
