import type { DatasetSummary } from '#shared/api/datasets';
import type { DataSource } from '#shared/rates/series';
import { call } from './bridge';
import { remembered, type Remembered } from './remembered.svelte';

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

  choose(id: number): void {
    this.#chosen.value = id;
  }

  /** Goes to the dataset that a run read, in its newest version, if it is still here. */
  chooseNamed({ name }: DataSource): void {
    const dataset = this.all.find(({ source }) => source.name === name);
    if (dataset) this.choose(dataset.id);
  }

  async refresh(): Promise<void> {
    this.#chosen ??= remembered('dataset', null);
    this.all = await call('datasets.list');
  }
}

export const datasets = new Datasets();
