<script lang="ts">
  import type { PickedFile } from '#shared/api/files';
  import { describeSkipped, type Question } from '#shared/import/formats';
  import { READ_TABLE_TASK, type PlainTable } from '#shared/import/plain-table';
  import { runTask } from '../app/files';
  import { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import { choicesOf } from './field';
  import FileDrop from './FileDrop.svelte';
  import Notice from './Notice.svelte';
  import SelectField from './SelectField.svelte';
  import WorkStatus from './WorkStatus.svelte';

  interface Props {
    /** Says what the table should hold. */
    text: string;
    /** Reads it as a monthly report: see `TableOptions`. */
    ledger?: boolean;
    /** Called after each reading, and with null when the table is put away. */
    ontable(table: PlainTable | null, fileName: string): void;
  }
  const { text, ledger, ontable }: Props = $props();
  const work = new Work();
  let file = $state.raw<PickedFile>();
  let table = $state.raw<PlainTable>();
  let answers = $state<Record<string, string | undefined>>({});
  /** Kept once they are answered, so that an answer can be changed. */
  let questions = $state<Record<string, Question>>({});

  async function read(): Promise<void> {
    table = await work.do((control) =>
      runTask<PlainTable>(READ_TABLE_TASK, { ...answers, ledger }, file, control),
    );
    for (const { question } of table?.columns ?? []) if (question) questions[question.option] = question;
    ontable(table ?? null, file?.name ?? '');
  }

  function open(picked: PickedFile): Promise<void> {
    [file, answers, questions] = [picked, {}, {}];
    return read();
  }

  function answer(option: string, value: string | undefined): void {
    answers[option] = value;
    void read();
  }

  function putAway(): void {
    table = undefined;
    ontable(null, '');
  }
</script>

{#if table}
  <div class="row">
    <strong>{file?.name}</strong>
    <Button kind="quiet" onclick={putAway}>Read something else</Button>
  </div>
  {#if table.sheets.length > 1}
    <SelectField
      label="Sheet"
      choices={choicesOf(table.sheets)}
      bind:value={() => table?.sheet, (sheet) => answer('sheet', sheet)}
    />
  {/if}
  {#each Object.values(questions) as { option, message, choices } (option)}
    <SelectField
      label={message}
      {choices}
      bind:value={() => answers[option], (value) => answer(option, value)}
    />
  {/each}
  {#if table.skipped.length > 0}
    <Notice tone="warning">{describeSkipped(table.skipped, undefined, 3).join(' ')}</Notice>
  {/if}
{:else}
  <FileDrop {text} onfiles={([picked]) => open(picked)} />
{/if}
<WorkStatus {work} label="Reading" />
