import { z } from 'zod';
import type { Run, StoredRun, StoredRunSummary, Verification } from '../analyses/run';
import { answers, byId, idField, noInput, sourceField } from './endpoint';
import type { AuditEntry } from '../report/audit';

export const runsApi = {
  /** The analysis itself checks `options`. A run that is not stored serves a live preview. */
  'runs.start': answers<Run>()(
    z.object({
      kind: z.string().max(60),
      options: z.unknown(),
      sources: z.array(sourceField).max(8),
      store: z.boolean(),
    }),
  ),
  /** Newest first. */
  'runs.list': answers<StoredRunSummary[]>()(z.object({ kind: z.string().max(60).optional() })),
  'runs.get': answers<StoredRun>()(byId),
  'runs.verify': answers<Verification>()(byId),
  'audit.list': answers<AuditEntry[]>()(noInput),
  /** Runs a task that has a `fromWindow` check. With `file`, its input gains `bytes` and `fileName`. */
  'tasks.run': answers<unknown>()(
    z.object({
      name: z.string().max(100),
      input: z.record(z.string(), z.unknown()),
      file: idField.optional(),
    }),
  ),
};
