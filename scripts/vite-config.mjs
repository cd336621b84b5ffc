import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { assemblyscript } from './assemblyscript-plugin.mjs';
import { root, version } from './project.mjs';
import { ratesPlugin, withoutPanel } from './rates-plugin.mjs';

/** @typedef {import('vite').InlineConfig} Config */

export const MAIN_FOLDER = join(root, 'dist', 'main');
export const RENDERER_FOLDER = join(root, 'dist', 'renderer');

// Compiling the kernel takes most of a first build, which is no cause for a warning.
const CHECKS = { bundlerTimings: false };

/** @returns {Config} What the sources rely on, alike in the product, its tests and its benchmarks. */
export function sourceConfig() {
  return {
    plugins: [ratesPlugin(), assemblyscript()],
    define: { __APP_VERSION__: JSON.stringify(version) },
  };
}

/**
 * A bundle for Node 20 or Electron that holds every library but the two with native code.
 * @param {Record<string, string>} input
 * @param {string} outDir
 * @param {import('vite').Rolldown.OutputOptions} output
 * @returns {Config}
 */
export function nodeConfig(input, outDir, output) {
  return {
    ...sourceConfig(),
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true, external: ['electron', 'better-sqlite3'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: { checks: CHECKS, input, output, external: ['electron', 'better-sqlite3'] },
    },
  };
}

/**
 * @param {Record<string, string>} input
 * @returns {Config}
 */
export function rendererConfig(input) {
  const shared = sourceConfig();
  return {
    ...shared,
    root: join(root, 'src-renderer'),
    base: './',
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [shared.plugins, withoutPanel(), svelte({ configFile: join(root, 'svelte.config.js') })],
    build: {
      target: 'chrome130',
      outDir: RENDERER_FOLDER,
      emptyOutDir: true,
      // The content security policy allows no data URLs and no inline scripts.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 2000,
      reportCompressedSize: false,
      rolldownOptions: { checks: CHECKS, input },
    },
  };
}
