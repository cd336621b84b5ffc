// Usage: npm run bench [-- name... [--flag=value...]]. Flags are passed on to each benchmark.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { root } from './project.mjs';
import { MAIN_FOLDER, nodeConfig } from './vite-config.mjs';

const ENDING = '.bench.ts';
const known = readdirSync(join(root, 'bench'))
  .filter((file) => file.endsWith(ENDING))
  .map((file) => file.slice(0, -ENDING.length));
const flags = process.argv.slice(2).filter((word) => word.startsWith('-'));
const asked = process.argv.slice(2).filter((word) => !word.startsWith('-'));
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}.`);
  process.exit(2);
}
const names = asked.length > 0 ? asked : known;

if (spawnSync(process.execPath, [join(root, 'scripts', 'build.mjs')], { stdio: 'inherit' }).status !== 0) {
  process.exit(1);
}
const folder = join(root, 'dist', 'bench');
const input = Object.fromEntries(names.map((name) => [name, join(root, 'bench', name + ENDING)]));
const output = { entryFileNames: '[name].mjs', chunkFileNames: 'chunk-[name]-[hash].mjs' };
// The pool looks for its worker beside itself: this points it at the product's own.
await build(
  mergeConfig(nodeConfig(input, folder, output), {
    define: { __dirname: JSON.stringify(MAIN_FOLDER) },
    // These find their files from where they lie, which a bundle would change.
    build: { rolldownOptions: { external: ['@playwright/test', /^#runtime\//] } },
  }),
);

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n== ${name}`);
  const script = join(folder, `${name}.mjs`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', script, ...flags], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
