import type { DatasetSummary } from '#shared/api/datasets';
import type { DataSource } from '#shared/rates/series';
import { call } from './bridge';
import { remembered, type Remembered } from './remembered.svelte';
import { toast } from './toasts.svelte';
import { toDay } from '#shared/dates';
import { DEFUNCT_AFTER_DAYS } from '#shared/grid/currencies';

/** The workspace's datasets, and the one that every screen works on. */
class Datasets {
  all = $state.raw<DatasetSummary[]>([]);
  #chosen!: Remembered<number | null>;

  get current(): DatasetSummary | undefined {
    return this.all.find(({ id }) => id === this.#chosen.value) ?? this.all[0];
  }

  /** For `start` and `preview` of an analysis that reads rates. */
  get sources(): DataSource[] {
    return this.current ? [this.current.source] : [];
  }

  /** Every currency on either side of a pair in the current dataset, in alphabetical order. */
  get currencies(): string[] {
    const codes = (this.current?.pairs ?? []).flatMap(({ base, currency }) => [base, currency]);
    return codes.filter((code, at) => codes.indexOf(code) === at).sort();
  }

  /** The currencies that it can price against a base. */
  against(base: string): string[] {
    return this.currencies.filter((code) => code !== base);
  }

  /** Those whose quotes ended over a year before the dataset's, such as the currencies that the euro replaced. */
  defunct({ pairs }: Pick<DatasetSummary, 'pairs'> = this.current ?? { pairs: [] }): string[] {
    const newest = Math.max(...pairs.map(({ last }) => toDay(last)));
    const live = pairs
      .filter(({ last }) => newest - toDay(last) <= DEFUNCT_AFTER_DAYS)
      .flatMap(({ base, currency }) => [base, currency]);
    return pairs.flatMap(({ base, currency }) => [base, currency]).filter((code) => !live.includes(code));
  }

  choose(id: number): void {
    this.#chosen.value = id;
  }

  /** Goes to the dataset that a run read, in its newest version and under its present name. */
  async chooseOwnerOf(source: DataSource): Promise<void> {
    const newest = await call('datasets.newest', source);
    const owner = this.all.find(({ name }) => name === newest?.name);
    if (owner) this.choose(owner.id);
    else
      toast(
        `The run’s dataset, "${source.name}", is not in this workspace. "${this.current?.name}" stays chosen.`,
      );
  }

  async refresh(): Promise<void> {
    this.#chosen ??= remembered('dataset', null);
    this.all = await call('datasets.list');
  }
}

export const datasets = new Datasets();
