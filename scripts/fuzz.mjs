// Usage: node scripts/fuzz.mjs [--rounds=20] [--scale=10] [--seed=N] [name...]
// Runs every *.fuzz.test.ts on fresh seeds. Each round has a cap on memory and time, so a hang fails it too.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './project.mjs';

const HEAP_MB = 1024;
const ROUND_MS = 15 * 60_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '20' },
    scale: { type: 'string', default: '10' },
    seed: { type: 'string', default: String(randomInt(2 ** 30)) },
  },
});
const filters = positionals.length > 0 ? positionals.map((name) => `${name}.fuzz.test`) : ['.fuzz.test'];
const vitest = [
  join(root, 'node_modules', 'vitest', 'vitest.mjs'),
  'run',
  '--reporter=dot',
  '--pool=threads',
];

for (let round = 0; round < Number(values.rounds); round++) {
  const seed = Number(values.seed) + round;
  console.log(`Round ${round + 1} of ${values.rounds}, seed ${seed}`);
  const { status } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, ...vitest, `--testTimeout=${ROUND_MS}`, ...filters],
    {
      cwd: root,
      stdio: 'inherit',
      timeout: ROUND_MS,
      killSignal: 'SIGKILL',
      env: { ...process.env, TAILMARK_FUZZ_SCALE: values.scale, TAILMARK_FUZZ_SEED: String(seed) },
    },
  );
  if (status !== 0) {
    console.error(
      `Failed. To repeat it: node scripts/fuzz.mjs --rounds=1 --scale=${values.scale} --seed=${seed}`,
    );
    process.exit(1);
  }
}
