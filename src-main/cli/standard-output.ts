import { openSync, writeFileSync } from 'node:fs';
import { messageOf } from '#shared/errors';
import { writeFailure } from '../disk/failures';

function reportLoss(error: unknown): void {
  const failure = writeFailure(error, (cause) => `The output is incomplete: ${cause}.`);
  console.error(`tailmark: ${messageOf(failure)}`);
}

/**
 * Runs a command, and answers with its exit code once all that it printed has gone out.
 * With `divertTo`, it prints into that file: Electron on Windows starts standard output with a blank line.
 */
export async function withStandardOutput(command: () => Promise<number>, divertTo?: string): Promise<number> {
  const { stdout } = process;
  let lost: unknown;
  // A closed pipe, as in `tailmark rates FILE | head`, is no failure.
  const note = (error?: NodeJS.ErrnoException | null): void => {
    if (error && !['EPIPE', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '')) lost ??= error;
  };
  stdout.on('error', note);
  process.stderr.on('error', () => undefined);
  const flushed = stdout.write.bind(stdout, '', 'utf8');
  if (divertTo) {
    const file = openSync(divertTo, 'w', 0o600);
    stdout.write = (text: string | Uint8Array): boolean => {
      try {
        writeFileSync(file, text);
      } catch (error) {
        lost ??= error;
      }
      return true;
    };
  }
  const code = await command();
  await new Promise<void>((resolve) => flushed((error) => resolve(note(error))));
  // A write's failure is announced a turn after its callback.
  await new Promise(setImmediate);
  if (!lost) return code;
  reportLoss(lost);
  return 1;
}
