import { defineConfig } from 'vitest/config';
import { sourceConfig } from './scripts/vite-config.mjs';

export default defineConfig({
  ...sourceConfig(),
  test: {
    projects: [
      // Pure code keeps no state between files, so it need not be loaded again for each.
      { extends: true, test: { name: 'pure', include: ['src-shared/**/*.test.ts'], isolate: false } },
      { extends: true, test: { name: 'rest', include: ['{src-main,src-renderer,scripts}/**/*.test.ts'] } },
    ],
    maxWorkers: '100%',
    // A guard against hangs only: speed is judged by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
