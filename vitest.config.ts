import { defineConfig } from 'vitest/config';
import { samplePlugin } from './scripts/sample-plugin.mjs';

export default defineConfig({
  plugins: [samplePlugin()],
  test: {
    include: ['{src-main,src-renderer,src-shared,scripts}/**/*.test.ts'],
    // A guard against hangs only: speed is judged by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
