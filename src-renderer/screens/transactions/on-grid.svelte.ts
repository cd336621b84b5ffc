import { bookOptions, type BookOptions } from '#shared/analyses/book/options';
import type { BookResult } from '#shared/analyses/book/result';
import { bookGridOf } from '#shared/deals/book-grid';
import { dealSchema } from '#shared/deals/deal';
import { messageOf } from '#shared/errors';
import { datasetOf } from '#shared/grid/policy-data';
import type { StoredGrid } from '#shared/grid/record';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { datasets } from '../../app/datasets.svelte';
import { gridFor } from '../../app/deal-grid';
import { grids } from '../../app/grids.svelte';
import { poolEditor, setup } from '../../app/pools.svelte';

/** The grid that the open deal is sized on. Another can be tried, and that is not kept with the deal. */
class OpenGrid {
  chosen = $state<number | null>(null);
  error = $state<string | null>(null);
  #loaded = $state.raw<StoredGrid | null>(null);
  readonly summary = $derived(poolEditor.body.base ? gridFor(poolEditor.body.base, this.chosen) : undefined);

  get record(): StoredGrid | null {
    return this.#loaded?.id === this.summary?.id ? this.#loaded : null;
  }

  /** Call it in an effect. */
  async load(): Promise<void> {
    const id = this.summary?.id;
    this.error = null;
    try {
      const record = id === undefined ? null : await grids.open(id);
      if (id === this.summary?.id) this.#loaded = record;
    } catch (error) {
      this.error = messageOf(error);
    }
  }
}

export const openGrid = new OpenGrid();

/** A deal on a grid is a book of one, so that it has the very figures of the Book screen. */
export const sizing = new AnalysisState<BookOptions, BookResult>({
  kind: 'book',
  schema: bookOptions,
  slot: null,
  settleMs: 250,
  request() {
    const [deal, { record }] = [dealSchema.safeParse(poolEditor.body).data, openGrid];
    if (!deal || !record) return null;
    const dataset = datasetOf(grids.policyFor(deal.base).policy, datasets.all) ?? datasetOf({}, datasets.all);
    return {
      options: { deals: [deal], grid: bookGridOf(record, [deal]), criteria: setup.value.criteria },
      sources: dataset ? [dataset.source] : [],
    };
  },
});
