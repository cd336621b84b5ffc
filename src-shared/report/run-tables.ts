import type { RunSummary } from '../analyses/run';
import type { AuditAction, AuditEntry } from './audit';
import { formatTimestamp } from '../dates';
import { columnsOf, table, type TableBlock } from '../document/blocks';
import { sourceName } from './provenance';

export const ACTIONS: Record<AuditAction, string> = {
  study: 'Study',
  deletion: 'Deletion',
  import: 'Import',
  adjustment: 'Adjustment',
  dataset: 'Dataset',
  run: 'Run',
  override: 'Override',
  issue: 'Issue',
  approval: 'Signature',
  team: 'Team',
  extract: 'Study file',
  policy: 'Policy',
  monitor: 'Monitor',
};

export function runsTable(runs: readonly RunSummary[]): TableBlock {
  return table('runs', {
    title: 'Stored runs, newest first',
    columns: columnsOf({
      run: 'Run',
      analysis: 'Analysis',
      computed: 'Computed',
      description: 'Description',
      dataset: 'Dataset',
    }),
    rows: runs.map((run) => [
      String(run.id),
      run.label,
      formatTimestamp(run.createdAt),
      run.description,
      run.sources.map(sourceName).join('; ') || null,
    ]),
  });
}

/** Entries up to `olderThrough` are marked as older than the chain. */
export function auditTable(entries: readonly AuditEntry[], olderThrough = 0): TableBlock {
  return table('audit', {
    title: 'Audit log',
    columns: columnsOf({
      entry: 'Entry',
      when: 'When (UTC)',
      user: 'User',
      action: 'Action',
      detail: 'Detail',
    }),
    rows: entries.map(({ id, at, user, action, detail }) => [
      id > olderThrough ? String(id) : { value: String(id), notes: ['Older than the chain.'] },
      `${at.slice(0, 10)}\u00a0${at.slice(11, 19)}`,
      user,
      ACTIONS[action],
      detail,
    ]),
  });
}
