import { cpSync, existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ensurePrograms } from './system-packages.mjs';
import { cacheFolder, notice, npmCommand, runQuietly, scratchFor, SetupError } from './tools.mjs';

/** The prebuilt bindings of better-sqlite3 need this Node-API version, and crash a process that lacks it. */
export const PREBUILT_NODE_API = 10;

export const BINDING_FILE = 'better_sqlite3.node';

/** @returns {string[]} The flag that points node-gyp at headers on this machine, to spare a download. */
function localHeaders() {
  const prefix = [process.env.npm_node_execpath, process.execPath]
    .flatMap((node) => (node ? [dirname(dirname(realpathSync(node)))] : []))
    .find((folder) => existsSync(join(folder, 'include', 'node', 'node_api.h')));
  return prefix ? [`--nodedir=${prefix}`] : [];
}

/**
 * @param {string} manifest The path of better-sqlite3's package.json.
 * @param {string} folder
 * @returns {string} The binding.
 */
function compile(manifest, folder) {
  for (const part of ['deps', 'src', 'lib']) {
    cpSync(join(dirname(manifest), part), join(folder, part), { recursive: true });
  }
  const addonApi = dirname(createRequire(manifest).resolve('node-addon-api'));
  cpSync(addonApi, join(folder, 'node_modules', 'node-addon-api'), { recursive: true });
  // Asking for version 9 compiles, then aborts: the sources use calls that are experimental in it.
  const gyp = readFileSync(join(dirname(manifest), 'binding.gyp'), 'utf8');
  writeFileSync(join(folder, 'binding.gyp'), gyp.replace("'NAPI_VERSION=10'", "'NAPI_EXPERIMENTAL'"));
  // A package script finds the node-gyp that comes with npm.
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { gyp: 'node-gyp' } }));
  const flags = ['rebuild', '--release', '--force_build=1', '--jobs=max', ...localHeaders()];
  // The user is waiting, and a workspace's time goes into large values, not into queries.
  const env = { ...process.env, CFLAGS: '-O1', CXXFLAGS: '-O1 -fno-lto' };
  runQuietly(...npmCommand(['run', '--prefix=.', 'gyp', '--', ...flags]), { cwd: folder, env });
  return join(folder, 'build', 'Release', BINDING_FILE);
}

/**
 * The binding that serves both Node 20 and the fallback runtime, compiled on first use.
 * @param {string} from A file or file URL from which better-sqlite3 resolves.
 * @returns {string}
 */
export function compatibleBinding(from) {
  const require = createRequire(from);
  const manifest = require.resolve('better-sqlite3/package.json');
  const name = `better-sqlite3-${require(manifest).version}-${process.platform}-${process.arch}.node`;
  const binding = join(cacheFolder(), name);
  if (existsSync(binding)) return binding;
  ensurePrograms({ 'g++': 'g++', make: 'make', python3: 'python3' });
  notice('Compiling SQLite for Node 20 and the fallback runtime (about a minute, once).');
  const scratch = scratchFor(binding);
  try {
    scratch.publish(compile(manifest, scratch.path));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(
      `SQLite could not be compiled. Node 22.14 or later needs no compiler.\n${error.message}`,
    );
  } finally {
    scratch.remove();
  }
  return binding;
}
