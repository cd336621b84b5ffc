import { defineConfig } from 'vitest/config';
import { sourceConfig } from './scripts/vite-config.mjs';

export default defineConfig({
  ...sourceConfig(),
  test: {
    include: ['{src-main,src-renderer,src-shared,scripts}/**/*.test.ts'],
    maxWorkers: '100%',
    // A guard against hangs only: speed is judged by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
