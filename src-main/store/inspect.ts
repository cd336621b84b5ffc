import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '#shared/errors';
import { hasRight } from '../disk/access';
import { openDatabase } from './binding';
import { isLocked } from '../signing/age';

/** "TMRK", in the header field that SQLite keeps for telling one program's files from another's. */
export const APPLICATION_ID = 0x544d524b;

// From SQLite's description of its file format.
const HEADER = { bytes: 100, magic: 'SQLite format 3\0', userVersionAt: 60, applicationIdAt: 68 };

function refusal(path: string, reason: string): InputError {
  return new InputError(`${path} ${reason} It has not been changed.`);
}

export function damaged(path: string): InputError {
  return refusal(path, 'is damaged. Restore a backup of it.');
}

function checkIdentity(name: string, application: number, format: number, newest: number): void {
  if (application !== APPLICATION_ID) throw refusal(name, 'is not a Tailmark workspace.');
  if (format <= newest) return;
  const formats = `its format is ${format}, and this one reads up to ${newest}`;
  throw refusal(name, `was saved by a newer Tailmark: ${formats}. Update Tailmark to open it.`);
}

/** Whether a process has the workspace open, or was killed with it open. */
export function hasLog(path: string): boolean {
  return existsSync(`${path}-wal`);
}

export function checkAccess(path: string): void {
  if (!hasRight(path, 'read')) throw refusal(path, 'cannot be opened: you may not read it.');
  // The mode is asked too, so that an administrator's process also respects a file marked read-only.
  if ((statSync(path).mode & 0o222) === 0 || !hasRight(path, 'write')) {
    throw refusal(path, 'is read-only. Make it writable, or work on a writable copy.');
  }
  if (!hasRight(dirname(path), 'add files')) {
    throw refusal(path, 'is in a read-only folder. Copy it to a folder that you may write to.');
  }
}

/** Without SQLite, which could write to a file that turns out not to be ours. */
function checkHeader(path: string, name: string, newestFormat: number): void {
  const header = Buffer.alloc(HEADER.bytes);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  if (isLocked(header))
    throw refusal(name, 'is locked with a passphrase. Restore it, as a backup, to open it.');
  const isSqlite = header.toString('latin1').startsWith(HEADER.magic);
  const application = isSqlite ? header.readInt32BE(HEADER.applicationIdAt) : 0;
  checkIdentity(name, application, header.readInt32BE(HEADER.userVersionAt), newestFormat);
}

/** Throws unless the file is an undamaged workspace of a known format. `name` is what messages call it. */
export function checkSound(path: string, newestFormat: number, name: string = path): void {
  // A header lags behind its log, and closing the file would drop any lock that this process holds on it.
  const isLogged = hasLog(path);
  if (!isLogged) checkHeader(path, name, newestFormat);
  // Closing a writable connection would fold a log into the file. A read-only one would leave a new log behind.
  const probe = openDatabase(path, { readonly: isLogged });
  const ask = <Value>(pragma: string): Value => probe.pragma(pragma, { simple: true }) as Value;
  try {
    if (isLogged) checkIdentity(name, ask('application_id'), ask('user_version'), newestFormat);
    if (ask('quick_check(1)') !== 'ok') throw damaged(name);
  } finally {
    probe.close();
  }
}
