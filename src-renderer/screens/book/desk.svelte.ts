import { z } from 'zod';
import type { BookOptions } from '#shared/analyses/book/options';
import type { BookResult } from '#shared/analyses/book/result';
import type { BookQuery, BookRequest } from '#shared/api/book';
import type { IsoDate } from '#shared/dates';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { call } from '../../app/bridge';
import { gridFor } from '../../app/deal-grid';
import { grids } from '../../app/grids.svelte';
import { remembered } from '../../app/remembered.svelte';
import { toast } from '../../app/toasts.svelte';
import { Work } from '../../app/work.svelte';

interface View {
  /** Null for the default. */
  grid: number | null;
  /** The grid that would take its place. */
  second: number | null;
  to?: IsoDate;
  tab: string;
  deal: string | null;
}

export const view = remembered<View>('book:view', { grid: null, second: null, tab: 'summary', deal: null });

/** Null while the base has no grid. */
export function currentQuery(): BookQuery | null {
  const { second, to } = view.value;
  const first = gridFor(grids.base, view.value.grid);
  if (!first) return null;
  const isCompared =
    second !== first.id && grids.all.some(({ id, base }) => id === second && base === first.base);
  return isCompared && second !== null ? { grid: second, against: first.id, to } : { grid: first.id, to };
}

export function compare({ grid, against }: { grid: number; against?: number | null }): void {
  grids.base = grids.all.find(({ id }) => id === grid)?.base ?? grids.base;
  Object.assign(
    view.value,
    against ? { grid: against, second: grid, tab: 'change' } : { grid, second: null, tab: 'summary' },
  );
}

/** The workspace's deals and grids, as the main process gathers them for a run. */
class Gathering extends Work {
  request = $state.raw<BookRequest | null>(null);

  async gather(query: BookQuery | null): Promise<void> {
    if (!query) this.cancel();
    const request = query && (await this.do((control) => call('book.request', query, control)));
    // Figures must not outlast the choice that they were for.
    if (request || !this.busy) this.request = request ?? null;
  }
}

export const gathering = new Gathering();

export const analysis = new AnalysisState<BookOptions, BookResult>({
  kind: 'book',
  // The request comes with its defaults filled in, and a large book is slow to parse again.
  schema: z.unknown(),
  settleMs: 0,
  request: () => gathering.request,
  onView: () => (view.value.tab = 'summary'),
  takeOver({ options: { grid, against, to } }) {
    const ids = [grid, against ?? grid].map(({ hash }) => grids.all.find((each) => each.hash === hash)?.id);
    if (ids[0] === undefined || ids[1] === undefined) {
      toast('The run read a grid from a file. Import that on the Grid screen first.');
      return false;
    }
    compare({ grid: ids[0], against: against && ids[1] });
    view.value.to = to;
  },
});
