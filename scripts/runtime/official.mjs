import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, npmCommand, runQuietly, scratchFor } from './tools.mjs';

// An unreachable host fails within seconds by itself. This bounds a download that stalls.
const DOWNLOAD_LIMIT_MS = 600_000;

/**
 * Where the `electron` package is, or will be. It is a development dependency, so an installation
 * from a tarball keeps its own copy in the cache.
 * @param {string} root
 * @returns {{ folder: string, prefix: string, version: string }}
 */
function electronPackage(root) {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const version = manifest.devDependencies.electron.replace(/^\D/, '');
  const inCheckout = existsSync(join(root, 'node_modules', 'electron'));
  const prefix = inCheckout ? root : join(cacheFolder(), `electron-${version}`);
  return { folder: join(prefix, 'node_modules', 'electron'), prefix, version };
}

/**
 * @param {string} root
 * @returns {string | undefined} The executable, if it has been downloaded.
 */
export function officialExecutable(root) {
  const { folder } = electronPackage(root);
  const pointer = join(folder, 'path.txt');
  const executable = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'));
  return executable && existsSync(executable) ? executable : undefined;
}

/**
 * Runs Electron's own installer, which checks the download and honours ELECTRON_MIRROR.
 * @param {string} root
 * @returns {string | undefined} The executable.
 */
export function installOfficial(root) {
  const { folder, prefix, version } = electronPackage(root);
  if (!existsSync(folder)) {
    const scratch = scratchFor(prefix);
    try {
      writeFileSync(
        join(scratch.path, 'package.json'),
        JSON.stringify({ dependencies: { electron: version } }),
      );
      runQuietly(...npmCommand(['install', '--prefix=.', '--ignore-scripts', '--loglevel=error']), {
        cwd: scratch.path,
      });
      scratch.publish(scratch.path);
    } finally {
      scratch.remove();
    }
  }
  runQuietly(process.execPath, [join(folder, 'install.js')], { timeout: DOWNLOAD_LIMIT_MS });
  return officialExecutable(root);
}
