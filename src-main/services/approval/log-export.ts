import { filterLog, type LogFilter } from '#shared/report/audit-log';
import type { AuditEntry } from '#shared/report/audit';
import { auditLog } from '../../store/audit';
import { logLinks, type Link } from '../../store/log-chain';
import type { Db } from '../../store/workspace';

export const LOG_COLUMNS = [
  'id',
  'at',
  'user',
  'action',
  'detail',
  'facts',
  'olderThanChain',
  'digest',
  'hash',
] as const;

export type ChainedEntry = AuditEntry &
  Partial<Pick<Link, 'facts' | 'digest' | 'hash'>> & { olderThanChain: boolean };

/** Oldest first, with all that their hashes are taken of. */
export function chainedEntries(db: Db, filter: LogFilter): ChainedEntry[] {
  const links = new Map(logLinks(db).map((link) => [link.entry, link]));
  return filterLog(auditLog(db).reverse(), filter).map((entry) => {
    const { facts, digest, hash, atMigration } = links.get(entry.id) ?? {};
    return { ...entry, facts, olderThanChain: atMigration === 1, digest, hash };
  });
}
