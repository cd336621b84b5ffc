import { sampleOfColumn, type TableSample } from '#shared/analyses/tail/table-sample';
import type { PickedFile } from '#shared/api/files';
import { InputError } from '#shared/errors';
import { describeSkipped, type FormatOptions, type Question } from '#shared/import/formats';
import {
  READ_TABLE_TASK,
  type DateColumn,
  type NumberColumn,
  type PlainTable,
} from '#shared/import/plain-table';
import { runTask } from '../../app/files';
import { remembered } from '../../app/remembered.svelte';
import { Work } from '../../app/work.svelte';

/** A longer sample is kept only by a stored run: saving it at every change would stall the window. */
const MOST_REMEMBERED = 200_000;
const NOTES_SHOWN = 5;

interface Loaded {
  sample: TableSample;
  notes: string[];
}

/** The user's own sample: the file while it is at hand, and the column that was taken from it. */
class SampleFile extends Work {
  // As text, since a reactive copy would watch every value.
  #kept = remembered('tail:sample', 'null');
  loaded = $derived(JSON.parse(this.#kept.value) as Loaded | null);
  table = $state.raw<PlainTable | null>(null);
  column = $state<string | null>(null);
  dateColumn = $state<string | null>(null);
  #source: { file: PickedFile; format: FormatOptions } | null = null;

  get numberColumns(): NumberColumn[] {
    return this.table?.columns.filter((column) => column.kind === 'number') ?? [];
  }

  get dateColumns(): DateColumn[] {
    return this.table?.columns.filter((column) => column.kind === 'date') ?? [];
  }

  /** What must be settled before the chosen columns can be read. */
  get question(): Question | null {
    const chosen = this.table?.columns.filter(({ name }) => [this.column, this.dateColumn].includes(name));
    return chosen?.find(({ question }) => question)?.question ?? null;
  }

  /** Tells whether the file could be read. If not, the earlier sample stays. */
  async read(file: PickedFile, format: FormatOptions = {}): Promise<boolean> {
    const table = await this.do(async (control) => {
      const found = await runTask<PlainTable>(READ_TABLE_TASK, format, file, control);
      if (found.sheets.length > 1 || found.columns.some(({ kind }) => kind === 'number')) return found;
      throw new InputError(`${file.name} has no column of numbers.`);
    });
    if (!table) return false;
    const same = this.#source?.file === file && this.table?.sheet === table.sheet;
    this.#source = { file, format };
    this.table = table;
    const only = (columns: { name: string }[]): string | null =>
      columns.length === 1 ? columns[0].name : null;
    if (same) this.choose(this.column, this.dateColumn);
    else this.choose(only(this.numberColumns), only(this.dateColumns));
    return true;
  }

  async readAgain(change: FormatOptions): Promise<void> {
    if (this.#source)
      await this.read(this.#source.file, change.sheet ? change : { ...this.#source.format, ...change });
  }

  choose(columnName: string | null, dateColumnName: string | null): void {
    [this.column, this.dateColumn] = [columnName, dateColumnName];
    const column = this.numberColumns.find(({ name }) => name === columnName);
    if (!column || !this.table || !this.#source || this.question) return this.#keep(null);
    const dates = this.dateColumns.find(({ name }) => name === dateColumnName);
    const { sample, notes } = sampleOfColumn(this.#source.file.name, column, dates);
    const skipped = [...this.table.skipped, ...column.skipped];
    const total = this.table.skipped.length + column.skippedCount;
    this.#keep({ sample, notes: [...notes, ...describeSkipped(skipped, total, NOTES_SHOWN)] });
  }

  /** The sample of a stored run, which has no file behind it. */
  adopt(sample: TableSample): void {
    this.table = this.#source = this.error = null;
    this.#keep({ sample, notes: [] });
  }

  #keep(loaded: Loaded | null): void {
    this.#kept.value = JSON.stringify(
      Number(loaded?.sample.values.length) <= MOST_REMEMBERED ? loaded : null,
    );
    this.loaded = loaded;
  }
}

export const sampleFile = new SampleFile();
