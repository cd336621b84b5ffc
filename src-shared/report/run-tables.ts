import type { RunSummary } from '../analyses/run';
import type { AuditEntry } from './audit';
import type { AuditAction } from './audit';
import { formatTimestamp } from '../dates';
import type { TableBlock } from '../document/blocks';
import { sourceName } from './provenance';

const ACTIONS: Record<AuditAction, string> = {
  import: 'Import',
  adjustment: 'Adjustment',
  dataset: 'Dataset',
  run: 'Run',
  override: 'Override',
  issue: 'Issue',
};

export function runsTable(runs: readonly RunSummary[]): TableBlock {
  return {
    type: 'table',
    title: 'Stored runs, newest first',
    columns: ['Run', 'Analysis', 'Computed', 'Description', 'Dataset'].map((label) => ({ label })),
    rows: runs.map((run) => [
      String(run.id),
      run.label,
      formatTimestamp(run.createdAt),
      run.description,
      run.sources.map(sourceName).join('; ') || null,
    ]),
  };
}

export function auditTable(entries: readonly AuditEntry[]): TableBlock {
  return {
    type: 'table',
    title: 'Audit log, newest first',
    columns: ['Entry', 'When', 'User', 'Action', 'Detail'].map((label) => ({ label })),
    rows: entries.map(({ id, at, user, action, detail }) => [
      String(id),
      formatTimestamp(at),
      user,
      ACTIONS[action],
      detail,
    ]),
    caption: 'Tailmark only ever adds to this log.',
  };
}
