import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** SQL that writes more than SQLite's cache holds, so that uncommitted pages reach the disk, and never ends. */
export const STALL = `
  INSERT INTO settings VALUES ('stall', hex(zeroblob(15000000)));
  SELECT count(*) FROM (WITH RECURSIVE endless (n) AS (VALUES (1) UNION ALL SELECT n FROM endless) SELECT n FROM endless);`;

/** Kills a process in the middle of a transaction: once it has reached `STALL`, and no sooner. */
export async function killWhenStalled(child: ChildProcess, workspace: string): Promise<void> {
  const ended = once(child, 'exit');
  while ((statSync(`${workspace}-wal`, { throwIfNoEntry: false })?.size ?? 0) < 12_000_000) {
    if (child.exitCode !== null) throw new Error(`The process ended early, with code ${child.exitCode}.`);
    await sleep(20);
  }
  child.kill('SIGKILL');
  await ended;
}
