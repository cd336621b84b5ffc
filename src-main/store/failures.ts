import { damaged } from './inspect';

// By the start of the code: SQLite adds detail to its own, as in SQLITE_IOERR_WRITE.
const CAUSES: Record<string, string> = {
  SQLITE_FULL: 'the disk is full. Free some space and try again',
  SQLITE_IOERR: 'the disk is full or no longer reachable',
  SQLITE_BUSY: 'another program is writing to it. Try again when that has finished',
  SQLITE_READONLY: 'you may not write to it',
  SQLITE_CANTOPEN: 'it cannot be opened',
};

/** Puts a failure of the disk under the workspace into a user's words. Any other error passes through. */
export function explained(error: unknown, path: string): unknown {
  const code = String((error as { code?: unknown } | null)?.code);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path);
  const cause = Object.entries(CAUSES).find(([start]) => code.startsWith(start))?.[1];
  if (!cause) return error;
  return new Error(`Nothing was saved to ${path}: ${cause}. What it held before is safe.`, { cause: error });
}
