import { spawn } from 'node:child_process';
import { hasDisplay } from './electron.mjs';
import { ensurePrograms } from './system-packages.mjs';
import { SetupError } from './tools.mjs';

/**
 * Starts Xvfb and sets DISPLAY, unless there is a display already.
 * @returns {Promise<() => void>} Stops it.
 */
export async function ensureDisplay() {
  if (hasDisplay()) return () => {};
  ensurePrograms({ Xvfb: 'xvfb' });
  // The server picks a free display and writes its number once it accepts clients.
  const flags = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const number = await new Promise((resolve, reject) => {
    server.stdout.once('data', (text) => resolve(Number.parseInt(String(text), 10)));
    server.once('error', reject);
    server.once('exit', (code) => reject(new SetupError(`Xvfb stopped with exit code ${code}.`)));
  });
  process.env.DISPLAY = `:${number}`;
  const stop = () => void server.kill();
  process.once('exit', stop);
  return stop;
}
