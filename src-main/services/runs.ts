import type { Run, StoredRun } from '#shared/analyses/run';
import type { runsApi } from '#shared/api/runs';
import type { DataSource } from '#shared/rates/series';
import { VERSION } from '#shared/version';
import type { RunOrder } from '../jobs/messages';
import type { JobControl, Pool } from '../jobs/pool';
import { auditLog } from '../store/audit';
import { listRuns, loadRun, saveRun } from '../store/runs';
import type { Handlers, Services } from './context';
import { loadRateData, recentRateData } from './rate-data';
import { verifyRun } from './verify';

export interface RunRequest {
  kind: string;
  options: unknown;
  sources: readonly DataSource[];
}

/** Runs an analysis and stores nothing. */
export async function computeRun<Options = unknown, Result = unknown>(
  pool: Pool,
  order: RunOrder,
  control: JobControl = {},
): Promise<Run<Options, Result>> {
  const computed = await pool.run(order, control);
  const stamp = { id: null, kind: order.kind, createdAt: new Date().toISOString(), version: VERSION };
  return { ...stamp, sources: order.data.map(({ source }) => source), ...computed } as Run<Options, Result>;
}

/** Runs an analysis on data in the workspace, and stores nothing. */
export function previewRun<Options = unknown, Result = unknown>(
  services: Services,
  { kind, options, sources }: RunRequest,
): Promise<Run<Options, Result>> {
  const data = sources.map((source) => loadRateData(services.db, source));
  return computeRun(services.pool, { kind, options, data }, services);
}

export async function startRun(services: Services, request: RunRequest): Promise<StoredRun> {
  return saveRun(services.db, await previewRun(services, request));
}

export const runHandlers: Handlers<typeof runsApi> = {
  'runs.start': ({ kind, options, sources, store }, context) =>
    store
      ? startRun(context, { kind, options, sources })
      : computeRun(context.pool, { kind, options, data: recentRateData(context.db, sources) }, context),
  'runs.list': ({ kind }, { db }) => listRuns(db, kind),
  'runs.get': ({ id }, { db }) => loadRun(db, id),
  'runs.verify': ({ id }, context) => verifyRun(context, id),
  'audit.list': (_, { db }) => auditLog(db),
  'tasks.run': ({ name, input, file }, { pool, files, signal }) =>
    pool.order({ name, input: { ...input, ...(file && files.get(file)) }, fromWindow: true }, signal),
};
