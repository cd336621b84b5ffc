import { chmodSync, statSync, writeFileSync } from 'node:fs';

const OWNER_ONLY = 0o600;

/** An empty file that its owner alone can read. SQLite gives its side files the same mode. */
export function createPrivateFile(path: string): void {
  writeFileSync(path, '', { flag: 'wx', mode: OWNER_ONLY });
}

/** For a file that arrived by copy or by mail. On Windows, a file takes the access rights of its folder. */
export function makePrivate(path: string): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found || found.uid !== process.getuid?.() || (found.mode & 0o777) === OWNER_ONLY) return;
  try {
    chmodSync(path, OWNER_ONLY);
  } catch {
    // A memory stick's file system has no modes.
  }
}
