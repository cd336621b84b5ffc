import type { DatasetSummary } from '#shared/api/datasets';
import type { IsoDate } from '#shared/dates';
import { InputError, stopIfCancelled } from '#shared/errors';
import type { CurrencyModel } from '#shared/grid/currency-model';
import type { Grid } from '#shared/grid/grid';
import type { Policy } from '#shared/grid/policy';
import { datasetOf } from '#shared/grid/policy-data';
import { latestBuilt, type StoredGrid } from '#shared/grid/record';
import type { DataSource, RateData } from '#shared/rates/series';
import { listDatasets } from '../../store/datasets';
import { listGrids } from '../../store/grids';
import { policyFor, policyInUse } from '../../store/policies';
import { loadRun } from '../../store/runs';
import type { Db } from '../../store/workspace';
import type { Services } from '../context';
import { recentRateData } from '../rate-data';
import { computeRun } from '../runs';
import { looseGrid, openGrid, storeGrid, type GridRun } from './record';

export type Computing = Pick<Services, 'pool' | 'signal' | 'onProgress'>;

export function computeGrid(
  services: Computing,
  policy: Policy,
  to: IsoDate | undefined,
  data: RateData[],
  earlier: CurrencyModel[],
): Promise<GridRun> {
  return computeRun(services.pool, { kind: 'grid', options: { policy, to }, data, earlier }, services);
}

/** The fits of the base's latest grid, which the next one mostly shares. */
export function latestModels(db: Db, base: string): CurrencyModel[] {
  const latest = latestBuilt(listGrids(db), base);
  return latest ? loadRun<unknown, Grid>(db, latest.id).result.models : [];
}

function requireDatasetOf(db: Db, policy: Policy): DatasetSummary {
  const dataset = datasetOf(policy, listDatasets(db));
  if (dataset) return dataset;
  throw new InputError(
    `The policy reads the dataset "${policy.dataset}", which is no longer in the workspace. Choose another in the policy.`,
    'dataset',
  );
}

function panelSources(db: Db, { panel }: Policy): DataSource[] {
  if (panel === undefined) return [];
  const dataset = listDatasets(db).find(({ name }) => name === panel);
  if (dataset) return [dataset.source];
  throw new InputError(
    `The policy’s panel of peers, "${panel}", is no longer in the workspace. Choose another in the policy.`,
    'panel',
  );
}

/** A draft that is not stored yet. `same` is the latest grid, where that is just this one. */
export interface Draft {
  run: GridRun;
  policyVersion: number | null;
  same?: number;
}

/** From the base's policy, or from the defaults, on the newest data. */
export async function computeDraft(services: Services, base: string, to?: IsoDate): Promise<Draft> {
  const { db, signal } = services;
  const [policy, policyVersion] = [policyInUse(db, base), policyFor(db, base)?.version ?? null];
  const data = recentRateData(db, [requireDatasetOf(db, policy).source, ...panelSources(db, policy)]);
  const run = await computeGrid(services, policy, to, data, latestModels(db, base));
  stopIfCancelled(signal);
  const latest = latestBuilt(listGrids(db), base);
  const isSame =
    latest?.hash === looseGrid(run.result, run.sources).hash &&
    latest.policyVersion === policyVersion &&
    latest.status !== 'rejected';
  return { run, policyVersion, same: isSame ? latest.id : undefined };
}

/** Where the latest grid is just what would be built, it is the answer. */
export async function buildDraft(services: Services, base: string, to?: IsoDate): Promise<StoredGrid> {
  const { run, policyVersion, same } = await computeDraft(services, base, to);
  return same ? openGrid(services.db, same) : storeGrid(services.db, run, { policyVersion });
}
