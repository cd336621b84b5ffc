// Usage: npm run build [-- main|renderer]
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { LICENCE_LIST, NOTICES_FILE, takeLicences, writeNotices } from './notices.mjs';
import { root } from './project.mjs';
import { MAIN_FOLDER, nodeConfig, RENDERER_FOLDER, rendererConfig } from './vite-config.mjs';

/** @typedef {import('./notices.mjs').Licence} Licence */

/** @type {import('vite').Rolldown.OutputOptions} */
const COMMON_JS = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  // One flat folder, since any chunk may look for the worker or the preload beside itself.
  chunkFileNames: 'chunk-[name]-[hash].cjs',
  // Every process reads the bundle as it starts. Licences ship in the third-party notices.
  comments: false,
};

const LISTING_LICENCES = { build: { license: { fileName: LICENCE_LIST } } };

/**
 * @param {Record<string, string>} paths
 * @returns {Record<string, string>}
 */
function entries(paths) {
  return Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, join(root, path)]));
}

/** @returns {Promise<Licence[]>} */
async function buildMain() {
  const programs = entries({
    shell: 'src-main/shell/main.ts',
    worker: 'src-main/jobs/worker.ts',
    cli: 'src-main/cli/main.ts',
  });
  /** @type {(chunk: { fileName: string }) => string} */
  const postBanner = ({ fileName }) => (fileName === 'cli.cjs' ? '#!/usr/bin/env node' : '');
  await build(mergeConfig(nodeConfig(programs, MAIN_FOLDER, { ...COMMON_JS, postBanner }), LISTING_LICENCES));
  chmodSync(join(MAIN_FOLDER, 'cli.cjs'), 0o755);
  copyFileSync(join(root, 'resources', 'icon.png'), join(MAIN_FOLDER, 'icon.png'));

  // A sandboxed preload cannot load other files, so it shares no chunk with the programs.
  const preload = entries({ preload: 'src-main/shell/preload.ts' });
  await build(mergeConfig(nodeConfig(preload, MAIN_FOLDER, COMMON_JS), { build: { emptyOutDir: false } }));
  return takeLicences(MAIN_FOLDER);
}

/** @returns {Promise<Licence[]>} */
async function buildRenderer() {
  const pages = entries({ index: 'src-renderer/index.html', print: 'src-renderer/print.html' });
  await build(mergeConfig(rendererConfig(pages), LISTING_LICENCES));
  return takeLicences(RENDERER_FOLDER);
}

const only = process.argv[2];
if (only === 'main') await buildMain();
else if (only === 'renderer') await buildRenderer();
else {
  // The notices are written last, so they also mark a build as whole.
  rmSync(NOTICES_FILE, { force: true });
  writeNotices([...(await buildMain()), ...(await buildRenderer())]);
}
