import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isRoot, notice, runQuietly, SetupError } from './tools.mjs';

const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

/**
 * @param {string} program
 * @returns {boolean}
 */
function isOnPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/**
 * Installs Debian packages as root. Anyone else is told, in one line, what to ask for.
 * @param {string[]} packages
 * @returns {void}
 */
function install(packages) {
  if (!isRoot || !isOnPath('apt-get')) {
    throw new SetupError(
      `Tailmark needs system packages. On Debian: sudo apt-get install ${packages.join(' ')}`,
    );
  }
  notice(`Installing system packages: ${packages.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, though the others may well hold these packages.
  spawnSync('apt-get', ['update'], { env, stdio: 'ignore' });
  const patience = ['-o', 'DPkg::Lock::Timeout=300'];
  runQuietly('apt-get', [...patience, 'install', '-y', '--no-install-recommends', ...packages], { env });
}

/**
 * @param {Record<string, string>} packageOfProgram
 * @returns {void}
 */
export function ensurePrograms(packageOfProgram) {
  if (process.platform !== 'linux') return;
  const missing = Object.entries(packageOfProgram).filter(([program]) => !isOnPath(program));
  if (missing.length > 0) install(missing.map(([, name]) => name));
}

/**
 * @param {string} electron The executable.
 * @returns {void}
 */
export function ensureLibraries(electron) {
  if (process.platform !== 'linux') return;
  if (spawnSync('ldd', [electron], { encoding: 'utf8' }).stdout?.includes('not found')) {
    install(ELECTRON_LIBRARIES);
  }
}
