import { InputError } from '#shared/errors';
import type { AuditEntry } from '#shared/report/audit';
import type { LogFault, LogVerdict } from '#shared/signing/log-verdict';
import { auditLog, entriesWith } from '../../store/audit';
import {
  CHAIN_START,
  entryDigest,
  lastEntryNumber,
  linkHash,
  logHead,
  logLinks,
  type Link,
} from '../../store/log-chain';
import type { Db } from '../../store/workspace';
import { checkSignatures } from './verify-signatures';

function linkFault(
  link: Link,
  previous: Link | undefined,
  entry: AuditEntry | undefined,
  isWithheld: boolean,
): string | null {
  if (!entry && !isWithheld) return 'has been removed';
  if (entry && entryDigest(entry, link) !== link.digest) return 'has been changed or moved';
  if (linkHash((previous ?? CHAIN_START).hash, link) === link.hash) return null;
  const before = previous?.entry ?? 0;
  return before + 1 < link.entry
    ? `does not follow from the one before it: entry ${before + 1} has been removed`
    : 'does not follow from the one before it: one of the two has been changed or moved';
}

function chainFaults(db: Db, entries: AuditEntry[], links: Link[]): LogFault[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const linked = new Set(links.map(({ entry }) => entry));
  const extract = entriesWith(db, 'kept').at(-1);
  const kept = new Set(extract?.kept);
  const found = links.map((link, at): [number, string | null] => {
    const isWithheld = link.entry < (extract?.id ?? 0) && !kept.has(link.entry);
    const previous = at > 0 ? links[at - 1] : undefined;
    const skips = previous && !previous.atMigration && previous.entry + 1 < link.entry;
    const fault = linkFault(link, previous, byId.get(link.entry), isWithheld);
    return skips && !fault ? [previous.entry + 1, 'has been removed'] : [link.entry, fault];
  });
  for (const { id } of entries)
    if (!linked.has(id)) found.push([id, 'is not in the chain: it was added or moved outside Tailmark']);
  const last = lastEntryNumber(db);
  if (last > 0 && !linked.has(last) && !byId.has(last) && !links.at(-1)?.atMigration)
    found.push([last, 'has been removed']);
  return found
    .flatMap(([entry, fault]) => (fault ? [{ entry, message: `Entry ${entry} ${fault}.` }] : []))
    .sort((a, b) => a.entry - b.entry);
}

/** Checks the chain, each signature, and the grids and reports that were signed, at one moment of the workspace. */
export function verifyLog(db: Db): LogVerdict {
  return db.transaction(() => {
    const [entries, links] = [auditLog(db), logLinks(db)];
    const signed = checkSignatures(db, links);
    const faults = [...chainFaults(db, entries, links), ...signed.faults];
    const present = new Set(entries.map(({ id }) => id));
    const withheld = links.filter(({ entry }) => !present.has(entry));
    return {
      holds: faults.length === 0,
      entries: entries.length,
      olderThrough: links.findLast(({ atMigration }) => atMigration)?.entry ?? 0,
      withheld: withheld.length,
      complete: withheld.every(({ entry }) => entry > signed.signedThrough),
      head: logHead(db),
      ...signed,
      faults,
    };
  })();
}

/** A signature vouches for the log before it. */
export function requireSoundLog(db: Db): void {
  const [fault] = verifyLog(db).faults;
  if (fault) throw new InputError(`The workspace’s log does not hold. ${fault.message} Restore a backup.`);
}
