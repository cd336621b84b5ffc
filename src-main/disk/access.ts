import { randomBytes } from 'node:crypto';
import { accessSync, closeSync, constants, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export type Right = 'read' | 'write' | 'add files';

/** A hidden name in `folder` that nothing else has. */
export function temporaryIn(folder: string): string {
  return join(folder, `.tailmark-${randomBytes(6).toString('hex')}.tmp`);
}

function tryIt(path: string, right: Right): void {
  if (right !== 'add files') return closeSync(openSync(path, right === 'read' ? 'r' : 'r+'));
  const probe = temporaryIn(path);
  closeSync(openSync(probe, 'wx'));
  rmSync(probe, { force: true, maxRetries: 5 });
}

/**
 * On Windows `access` ignores access lists, so the only way to know is to try. Elsewhere trying is
 * harmful: closing a file drops every lock that this process holds on it.
 */
export function hasRight(path: string, right: Right, platform = process.platform): boolean {
  try {
    if (platform === 'win32') tryIt(path, right);
    else accessSync(path, right === 'read' ? constants.R_OK : constants.W_OK);
    return true;
  } catch (error) {
    // A full disk or another program's lock is not a matter of rights, and gets its own message later.
    return !['EACCES', 'EPERM', 'EROFS', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
}
