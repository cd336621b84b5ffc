import type { RunSummary, Verification } from '../analyses/run';
import type { AuditEntry } from './audit';
import type { AuditAction } from './audit';
import { formatTimestamp } from '../dates';
import type { Block, TableBlock } from '../document/blocks';
import { NO_VALUE } from '../document/format';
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

export function verificationBlocks({
  matches,
  message,
  differences,
  differenceCount,
}: Verification): Block[] {
  if (matches) return [{ type: 'note', tone: 'verdict', text: message }];
  const shown = (value: unknown): string => String(value ?? NO_VALUE);
  return [
    { type: 'note', tone: 'rejected', text: message },
    {
      type: 'table',
      title:
        differenceCount > differences.length ? `The first ${differences.length} differences` : 'Differences',
      columns: [{ label: 'Where' }, { label: 'Stored' }, { label: 'Recomputed' }],
      rows: differences.map(({ path, stored, recomputed }) => [path, shown(stored), shown(recomputed)]),
    },
  ];
}
