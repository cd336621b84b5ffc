import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fallbackExecutable, installFallback } from './fallback.mjs';
import { installOfficial, officialExecutable } from './official.mjs';
import { compatibleBinding } from './sqlite-binding.mjs';
import { ensureLibraries } from './system-packages.mjs';
import { isRoot, notice, SetupError } from './tools.mjs';

/** @typedef {{ executablePath: string, isFallback: boolean }} Runtime */

/** Chromium refuses to start its sandbox as root. Nobody else gives it up. */
export const SANDBOX_FLAGS = isRoot ? ['--no-sandbox'] : [];

/** With these, an offscreen window prints on a Linux machine that has no display. */
export const HEADLESS_FLAGS =
  process.platform === 'linux' ? ['--ozone-platform=headless', '--disable-gpu'] : [];

/**
 * @param {string} root
 * @returns {Promise<Runtime>}
 */
async function findRuntime(root) {
  const choice = process.env.TAILMARK_RUNTIME || undefined;
  if (choice && choice !== 'official' && choice !== 'fallback') {
    throw new SetupError(`TAILMARK_RUNTIME is "${choice}": it must be "official" or "fallback".`);
  }
  const mayFallBack = choice !== 'official' && process.platform === 'linux' && process.arch === 'x64';
  if (!mayFallBack || choice !== 'fallback') {
    let executablePath = officialExecutable(root);
    // A cached fallback shows that the download has failed here before.
    if (!executablePath && !(mayFallBack && existsSync(fallbackExecutable()))) {
      notice('Downloading Electron (once).');
      try {
        executablePath = installOfficial(root);
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        const problem = 'The official Electron could not be downloaded. ELECTRON_MIRROR can name a mirror.';
        if (!mayFallBack) throw new SetupError(`${problem}\n${error.message}`);
        notice(problem);
      }
    }
    if (executablePath) return { executablePath, isFallback: false };
  }
  return { executablePath: await installFallback(), isFallback: true };
}

/**
 * Gets an Electron that can run here, with its system libraries.
 * @param {string} root The folder of Tailmark's package.json.
 * @returns {Promise<Runtime>}
 */
export async function ensureRuntime(root) {
  const runtime = await findRuntime(root);
  ensureLibraries(runtime.executablePath);
  return runtime;
}

/**
 * How to start the application that is built in `root`.
 * @param {string} root
 * @param {{ opensWorkspace?: boolean }} [options] Printing alone needs no SQLite, and so no compiler.
 * @returns {Promise<Runtime & { args: string[] }>}
 */
export async function appCommand(root, { opensWorkspace = true } = {}) {
  const runtime = await ensureRuntime(root);
  if (runtime.isFallback && opensWorkspace) compatibleBinding(join(root, 'package.json'));
  return { ...runtime, args: [...SANDBOX_FLAGS, root] };
}

/**
 * Editors built on Electron leave a variable in their terminals that would turn ours into plain Node.
 * @param {Record<string, string | undefined>} [extra]
 * @returns {Record<string, string>}
 */
export function electronEnvironment(extra = {}) {
  const entries = Object.entries({ ...process.env, ...extra, ELECTRON_RUN_AS_NODE: undefined });
  return Object.fromEntries(entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}

/** @returns {boolean} */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
