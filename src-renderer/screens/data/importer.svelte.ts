import { SvelteMap } from 'svelte/reactivity';
import type { ApiOutput } from '#shared/api';
import type { PickedFile } from '#shared/api/files';
import type { ImportOutcome } from '#shared/import/preview';
import { quotationText, type ReadColumn, type ReadingOptions } from '#shared/import/reading';
import { invertedPair, samePair, type Pair } from '#shared/rates/pair';
import { call } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { Work } from '../../app/work.svelte';

/** An import in progress. It outlives the screen, so that a look at another one loses nothing. */
class Importer {
  open = $state(false);
  /** The first is being previewed, and the rest wait. */
  files = $state.raw<PickedFile[]>([]);
  /** The last one that was made. It is out of date while `work` is busy or has an error. */
  preview = $state.raw<ApiOutput<'import.preview'> | null>(null);
  /** Undefined until the file has been read with remembered answers. */
  options = $state.raw<ReadingOptions | undefined>();
  name = $state('');
  /** What the last import did, until the user moves on. */
  outcome = $state.raw<ImportOutcome | null>(null);
  /** The splice that an import was made for, until its dialog closes. */
  splice = $state.raw<{ dataset: number; pair: Pair; older: number } | null>(null);
  readonly work = new Work();
  readonly storing = new Work();
  #current = $state(false);
  #unticked = new SvelteMap<string, string>();
  #into: number | null | undefined;

  get ready(): boolean {
    return (
      this.#current &&
      this.preview?.question === null &&
      this.preview.misreads.length === 0 &&
      !this.storing.busy
    );
  }

  /** Whether `preview` shows the file as it is read with the present answers. */
  get current(): boolean {
    return this.#current;
  }

  async take(files: PickedFile[]): Promise<void> {
    this.work.cancel();
    this.work.error = this.storing.error = null;
    [this.open, this.files, this.preview, this.options, this.name] = [true, files, null, undefined, ''];
    this.#into = undefined;
    this.#unticked.clear();
    this.#current = false;
    if (files.length > 0) await this.read();
  }

  async read(): Promise<void> {
    this.#current = false;
    const input = { file: this.files[0].id, options: this.options, into: this.#into };
    const preview = await this.work.do((control) => call('import.preview', input, control));
    if (!preview) return;
    [this.preview, this.options] = [preview, preview.options];
    this.name ||= preview.suggestedName;
    this.#current = true;
  }

  answer(answers: ReadingOptions): Promise<void> {
    this.options = { ...this.options, ...answers };
    return this.read();
  }

  /** Says what single columns hold. A null pair leaves one out. */
  assign(...pairs: NonNullable<ReadingOptions['pairs']>): Promise<void> {
    const isAssigned = ({ label }: { label: string }): boolean => pairs.some((each) => each.label === label);
    const others = this.options?.pairs?.filter((each) => !isAssigned(each)) ?? [];
    const changed =
      this.preview?.columns.filter(isAssigned).flatMap(({ quotation }) => quotation ?? []) ?? [];
    const confirmed = this.options?.confirmed?.filter(
      (each) => !changed.some((pair) => samePair(pair, each)),
    );
    return this.answer({ pair: undefined, pairs: [...others, ...pairs], confirmed });
  }

  /** A column that is left out loses its pair, so ticking it again goes back to what named it before. */
  tick({ label, quotation }: ReadColumn, read: boolean): Promise<void> {
    const known = quotation ? quotationText(quotation) : this.#unticked.get(label);
    if (!read && known) this.#unticked.set(label, known);
    if (!read || known) return this.assign({ label, pair: read && known ? known : null });
    const { pairs, columns } = this.options ?? {};
    return this.answer({
      pairs: pairs?.filter((each) => each.label !== label),
      columns: columns && [...columns, label],
    });
  }

  forgetAnswers(): Promise<void> {
    this.options = {};
    return this.read();
  }

  storeIn(dataset: number | null): Promise<void> {
    this.#into = dataset;
    return this.read();
  }

  async commit(): Promise<void> {
    if (!this.preview) return;
    const { ticket, into } = this.preview;
    const input = { file: this.files[0].id, ticket, name: into ? undefined : this.name };
    const outcome = await this.storing.do(() => call('import.commit', input));
    if (!outcome) return;
    await datasets.refresh();
    datasets.choose(outcome.id);
    this.outcome = outcome;
    await this.next();
  }

  /** Stores the file by itself, and opens the splice of whichever series starts later onto the other. */
  async commitToSplice(): Promise<void> {
    const { splice, into } = this.preview ?? {};
    if (!splice || !into) return;
    const earlier = this.outcome;
    await this.storeIn(null);
    if (this.ready) await this.commit();
    if (!this.outcome || this.outcome === earlier) return;
    this.splice = splice.isOlder
      ? { dataset: into.id, pair: invertedPair(splice), older: this.outcome.id }
      : { dataset: this.outcome.id, pair: splice, older: into.id };
    datasets.choose(this.splice.dataset);
  }

  /** Goes on to the next file, or back to the datasets after the last. */
  async next(): Promise<void> {
    const rest = this.files.slice(1);
    if (rest.length > 0) await this.take(rest);
    else this.close();
  }

  close(): void {
    void this.take([]);
    this.open = false;
  }
}

export const importer = new Importer();
