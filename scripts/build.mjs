// Usage: npm run build [-- main|renderer]
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { root } from './project.mjs';
import { MAIN_FOLDER, nodeConfig, rendererConfig } from './vite-config.mjs';

/** @type {import('vite').Rolldown.OutputOptions} */
const COMMON_JS = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  // One flat folder, since any chunk may look for the worker or the preload beside itself.
  chunkFileNames: 'chunk-[name]-[hash].cjs',
};

/**
 * @param {Record<string, string>} paths
 * @returns {Record<string, string>}
 */
function entries(paths) {
  const all = Object.entries(paths).map(([name, path]) => [name, join(root, path)]);
  return Object.fromEntries(all.filter(([, path]) => existsSync(path)));
}

/** @returns {Promise<void>} */
async function buildMain() {
  const programs = entries({
    shell: 'src-main/shell/main.ts',
    worker: 'src-main/jobs/worker.ts',
    cli: 'src-main/cli/main.ts',
  });
  /** @type {(chunk: { fileName: string }) => string} */
  const postBanner = ({ fileName }) => (fileName === 'cli.cjs' ? '#!/usr/bin/env node' : '');
  if (Object.keys(programs).length)
    await build(nodeConfig(programs, MAIN_FOLDER, { ...COMMON_JS, postBanner }));
  if (programs.cli) chmodSync(join(MAIN_FOLDER, 'cli.cjs'), 0o755);

  // A sandboxed preload cannot load other files, so it shares no chunk with the programs.
  const preload = entries({ preload: 'src-main/shell/preload.ts' });
  if (preload.preload)
    await build(mergeConfig(nodeConfig(preload, MAIN_FOLDER, COMMON_JS), { build: { emptyOutDir: false } }));
}

/** @returns {Promise<void>} */
async function buildRenderer() {
  const pages = entries({ index: 'src-renderer/index.html', print: 'src-renderer/print.html' });
  if (Object.keys(pages).length) await build(rendererConfig(pages));
}

const only = process.argv[2];
if (only !== 'renderer') await buildMain();
if (only !== 'main') await buildRenderer();
