import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

/** The machine lacks something that the user can supply, so the message is shown with no stack trace. */
export class SetupError extends Error {
  /** @override */
  name = 'SetupError';
}

export const isRoot = process.getuid?.() === 0;

/**
 * Set-up talks on standard error, which leaves standard output to a command's results.
 * @param {string} message
 * @returns {void}
 */
export function notice(message) {
  process.stderr.write(`${message}\n`);
}

/** @returns {string} The user's cache, which every checkout and installation shares. */
export function cacheFolder() {
  const { TAILMARK_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (TAILMARK_CACHE) return TAILMARK_CACHE;
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'tailmark', 'cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'tailmark');
  const base = XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache');
  return join(base, 'tailmark');
}

/**
 * A folder to prepare a cache entry in. An entry appears by one rename, so an interrupted or
 * concurrent set-up never leaves half of one.
 * @param {string} entry
 * @returns {{ path: string, publish: (prepared: string) => void, remove: () => void }}
 */
export function scratchFor(entry) {
  mkdirSync(dirname(entry), { recursive: true });
  const path = mkdtempSync(`${entry}.partial-`);
  return {
    path,
    publish(prepared) {
      try {
        renameSync(prepared, entry);
      } catch (error) {
        if (!existsSync(entry)) throw error;
      }
    },
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}

/**
 * Runs a program quietly, and shows the end of its output only when it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {string} Its standard output.
 */
export function runQuietly(command, args, options = {}) {
  const result = spawnSync(command, args, { maxBuffer: 2 ** 26, ...options, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  const cause = result.error?.message ?? result.stderr.trim().split('\n').slice(-12).join('\n');
  throw new SetupError(`${[command, ...args].join(' ')} failed:\n${cause}`);
}

/**
 * How to start npm. On Windows it is a batch file, which only a shell can run.
 * @param {string[]} args Fixed words only: a shell may read them.
 * @returns {[command: string, args: string[]]}
 */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js'))
    return [process.env.npm_node_execpath ?? process.execPath, [script, ...args]];
  return process.platform === 'win32' ? ['cmd.exe', ['/d', '/c', 'npm', ...args]] : ['npm', args];
}
