import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';

const MOST_BYTES = 1_000_000;

export function logPath(): string {
  return join(app.getPath('userData'), 'tailmark.log');
}

/** `event` is the program's own words: never a name, a path or a number from the user's data. */
export function log(event: string): void {
  try {
    const size = statSync(logPath(), { throwIfNoEntry: false })?.size ?? 0;
    if (size > MOST_BYTES) renameSync(logPath(), `${logPath()}.old`);
    appendFileSync(logPath(), `${new Date().toISOString()} ${event}\n`, { mode: 0o600 });
  } catch {
    // A full disk must not turn one failure into two.
  }
}

/** Logs where a fault arose, without its message, which may quote a rate or a position. */
export function logFault(during: string, error: unknown): void {
  const { name, message, stack = '' } = error instanceof Error ? error : new Error();
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/^ +at .*$/gm) ?? [];
  log([`${name} during ${during}`, ...frames].join('\n'));
}
