import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const CACHE = join(import.meta.dirname, '..', '.cache', 'assemblyscript');
// Plain SIMD only: relaxed SIMD rounds differently from one processor to the next.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
const COMPILER = createRequire(import.meta.url)('assemblyscript/package.json').version;

/**
 * @param {string} path
 * @param {string} source
 * @returns {Promise<Uint8Array>}
 */
async function compile(path, source) {
  const { default: asc } = await import('assemblyscript/asc');
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await asc.main(['source.ts', '--outFile', 'source.wasm', ...FLAGS], {
    readFile: (name) => (name === 'source.ts' ? source : null),
    writeFile: (_name, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
    listFiles: () => [],
  });
  if (error || !binary) throw new Error(`${path} does not compile.\n${stderr.toString()}`);
  return binary;
}

/**
 * Compiles an imported `*.as` file to WebAssembly, and exports the binary as base64 text.
 * @returns {import('vite').Plugin}
 */
export function assemblyscript() {
  return {
    name: 'assemblyscript',
    load: {
      filter: { id: /\.as$/ },
      async handler(path) {
        const source = readFileSync(path, 'utf8');
        const hash = createHash('sha256').update(JSON.stringify([COMPILER, FLAGS, source]));
        const cached = join(CACHE, `${hash.digest('hex')}.wasm`);
        if (!existsSync(cached)) {
          mkdirSync(CACHE, { recursive: true });
          // Builds run side by side, and none may read half a file.
          const draft = `${cached}.${randomUUID()}`;
          writeFileSync(draft, await compile(path, source));
          renameSync(draft, cached);
        }
        return { code: `export default '${readFileSync(cached, 'base64')}';`, moduleType: 'js' };
      },
    },
  };
}
