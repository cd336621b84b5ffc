// Shared by the scripts that must work in a fresh clone, so it imports nothing that npm installs.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NOTICES_FILE } from './notices.mjs';
import { root } from './project.mjs';
import { notice, npmCommand, SetupError } from './runtime/tools.mjs';

const SOURCES = ['src-main', 'src-renderer', 'src-shared', 'scripts', 'resources'];

/**
 * Runs a program in the project's root, and ends this one if it fails.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
export function step(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} name A script of package.json.
 * @returns {void}
 */
export function runScript(name) {
  step(...npmCommand(['run', '--silent', name]));
}

/**
 * @param {string} path Relative to the project's root.
 * @returns {{ version?: string, packages?: Record<string, { version: string, optional?: boolean }> }}
 */
function readManifest(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), 'utf8')) : {};
}

/** @returns {void} Installs the locked dependencies, unless they are all there. */
export function ensureDependencies() {
  const installed = readManifest('node_modules/.package-lock.json').packages ?? {};
  const isCurrent = Object.entries(readManifest('package-lock.json').packages ?? {}).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (isCurrent) return;
  notice('Installing dependencies.');
  step(...npmCommand(['ci', '--include=dev', '--loglevel=error']));
}

/**
 * @param {string} path Relative to the project's root.
 * @returns {number}
 */
function changedAt(path) {
  return statSync(resolve(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @returns {void} Builds, unless the last whole build is newer than every source. */
export function ensureBuild() {
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  const builtAt = changedAt(NOTICES_FILE);
  if ([...sources, 'package.json', 'package-lock.json'].some((path) => changedAt(path) > builtAt)) {
    notice('Building.');
    runScript('build');
  }
}

/**
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function reportingSetupErrors(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    notice(error.message);
    process.exitCode = 1;
  }
}
