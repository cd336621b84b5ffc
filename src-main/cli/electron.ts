import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { appCommand, electronEnvironment, HEADLESS_FLAGS, SANDBOX_FLAGS } from '#runtime/electron';

// Chromium logs about D-Bus, fonts and the GPU on any server, in lines such as "[123:0101/120000.1:ERROR:bus.cc(407)]".
const CHROMIUM_LOG = /^\[[\d:/.]+:[A-Z]+:|^\s*$/;

async function installedApp(opensWorkspace: boolean): Promise<{ executablePath: string; args: string[] }> {
  const root = resolve(__dirname, '..', '..');
  if (!process.versions.electron) return appCommand(root, { opensWorkspace });
  const isPackaged = root.endsWith('.asar');
  return { executablePath: process.execPath, args: isPackaged ? SANDBOX_FLAGS : [...SANDBOX_FLAGS, root] };
}

/** Gives the exit code. Standard error is shown only on failure. */
async function finish(program: string, args: string[], env: Record<string, string> = {}): Promise<number> {
  const child = spawn(program, args, { env: electronEnvironment(env), stdio: ['ignore', 'inherit', 'pipe'] });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  const code = await new Promise<number>((done, fail) => {
    child.once('error', fail);
    child.once('close', (exitCode) => done(exitCode ?? 1));
  });
  if (code !== 0) {
    const lines = log.split('\n').filter((line) => !CHROMIUM_LOG.test(line) || line.includes(':FATAL:'));
    process.stderr.write(lines.map((line) => `${line}\n`).join(''));
  }
  return code;
}

/** Runs this installation's application with no display. Electron is downloaded on first use. */
export async function runElectron(args: string[], env: Record<string, string> = {}): Promise<number> {
  const app = await installedApp(false);
  return finish(app.executablePath, [...HEADLESS_FLAGS, ...app.args, ...args], env);
}

/** Runs this installation's application in its window, until the user closes it. */
export async function openWindow(args: string[]): Promise<number> {
  const app = await installedApp(true);
  return finish(app.executablePath, [...app.args, ...args]);
}
