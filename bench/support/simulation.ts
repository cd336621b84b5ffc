import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import type { Compute } from '#shared/compute';

export const TWELVE_MONTHS = Array.from({ length: 12 }, (_, month) => 30 * (month + 1));
export const TAIL = 0.00015;

/** Runs `work` on the product's own workers, as built. */
export async function onWorkers(
  count: number | undefined,
  work: (compute: Compute) => Promise<void>,
): Promise<void> {
  const pool = new Pool(spawnThreads(), count);
  try {
    await work((task, input) => pool.compute(task, input));
  } finally {
    pool.close();
  }
}
