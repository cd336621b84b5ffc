import { InputError } from '#shared/errors';
import { assembleGrid } from '#shared/grid/assemble';
import { modelledCurrencies } from '#shared/grid/cells';
import { splitChange, type CellChange, type GridChange, type Waypoints } from '#shared/grid/change';
import type { Grid } from '#shared/grid/grid';
import type { Policy } from '#shared/grid/policy';
import type { GridRecord } from '#shared/grid/record';
import type { RateData } from '#shared/rates/series';
import { computeGrid, type Computing } from './build';

/** The rates that a grid was built on, where they are to hand. */
export type DataOf = (grid: GridRecord) => RateData[] | null;

async function waypoints(
  services: Computing,
  before: GridRecord,
  after: GridRecord,
  dataOf: DataOf,
): Promise<Waypoints> {
  const [earlier, later] = [before.grid, after.grid];
  if (!earlier.policy || !later.policy || !earlier.cutOff || !later.cutOff) return {};
  const known = [...earlier.models, ...later.models];
  const rebuilt = async (policy: Policy, cutOff: string, label: string): Promise<Grid | undefined> => {
    const data = dataOf(after);
    const staged = {
      ...services,
      onProgress: ({ done }: { done: number }) =>
        services.onProgress?.({ done, label: `Splitting the change: ${label}` }),
    };
    try {
      return data ? (await computeGrid(staged, policy, cutOff, data, known)).result : undefined;
    } catch (error) {
      // The earlier policy may not fit the later data. The change is then given whole.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const sameQuotes =
    JSON.stringify(before.sources.map(({ hash }) => hash)) ===
    JSON.stringify(after.sources.map(({ hash }) => hash));
  const revisedData = sameQuotes ? earlier : await rebuilt(earlier.policy, earlier.cutOff, 'revised data');
  const newData =
    later.cutOff === earlier.cutOff ? revisedData : await rebuilt(earlier.policy, later.cutOff, 'new data');
  const withOldRules = { ...later.policy, rules: earlier.policy.rules };
  const needed = modelledCurrencies(withOldRules);
  const models = needed.every((code) => later.models.some(({ currency }) => currency === code))
    ? later.models
    : (await rebuilt({ ...later.policy, currencies: needed, rules: [] }, later.cutOff, 'method'))?.models;
  return { revisedData, newData, method: models && assembleGrid(withOldRules, models, later.cutOff) };
}

function reversed({ before, after, causes, ...place }: CellChange): CellChange {
  const turned =
    causes && Object.fromEntries(Object.entries(causes).map(([cause, share]) => [cause, 0 - share]));
  return { ...place, before: after, after: before, causes: turned as CellChange['causes'] };
}

/** The change between two grids' final cells, by cause. It refits only what neither grid has. */
export async function compareGrids(
  services: Computing,
  before: GridRecord,
  after: GridRecord,
  dataOf: DataOf,
): Promise<GridChange> {
  if (before.base !== after.base) {
    throw new InputError(
      `One grid is against ${before.base} and the other against ${after.base}, so their factors cannot be compared.`,
    );
  }
  // Going back in time, quotes that the older data had yet to get would pass for revisions.
  if (before.cutOff && after.cutOff && before.cutOff > after.cutOff) {
    const forwards = await compareGrids(services, after, before, dataOf);
    return { ...forwards, changes: forwards.changes.map(reversed) };
  }
  return splitChange(before.grid, after.grid, await waypoints(services, before, after, dataOf));
}
