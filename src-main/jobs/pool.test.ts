import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Cancelled, InputError, Unavailable } from '#shared/errors';
import { nodeConfig } from '../../scripts/vite-config.mjs';
import type { Spawn } from './messages';
import { Pool } from './pool';
import { spawnThreads } from './threads';

const folder = mkdtempSync(join(tmpdir(), 'tailmark-pool-'));
const PATIENTLY = { timeout: 120_000, interval: 10 };

beforeAll(async () => {
  const input = { worker: resolve('testing/trial-jobs.ts') };
  await build(nodeConfig(input, folder, { format: 'cjs', entryFileNames: '[name].cjs' }));
});
afterAll(() => rmSync(folder, { recursive: true }));

function openPool(size: number, entry = 'worker.cjs') {
  const threads = { started: 0, ended: 0 };
  const spawn: Spawn = (onMessage, onExit) => {
    threads.started++;
    return spawnThreads(join(folder, entry))(onMessage, () => {
      threads.ended++;
      onExit();
    });
  };
  const pool = new Pool(spawn, size);
  onTestFinished(() => pool.close());
  const run = async (kind: string, options = '', control = {}, fresh = false) =>
    (await pool.run({ kind, options, data: [] }, control, fresh)).result;
  return { pool, threads, run };
}

describe('the pool, on real threads', () => {
  it('gives the same numbers for any number of workers, and when one dies in mid-run', async () => {
    const alone = await openPool(1).run('simulate');
    const { run, threads } = openPool(3);
    expect(await run('simulate')).toEqual(alone);
    const marker = join(folder, 'worker-died');
    expect(await run('simulate', marker)).toEqual(alone);
    expect(existsSync(marker)).toBe(true);
    expect(threads.ended).toBeGreaterThan(0);
  });

  it('starts a run again when its coordinator dies', async () => {
    const { run, threads } = openPool(1);
    expect(await run('die once', join(folder, 'coordinator-died'))).toBe('done');
    expect(threads).toEqual({ started: 3, ended: 1 });
  });

  it('gives up on a task that kills three processes, and goes on with others', async () => {
    const { pool, threads } = openPool(1);
    await expect(pool.compute({ name: 'die' }, null)).rejects.toThrow('stopped 3 times');
    expect(threads.started).toBe(3);
    expect(await pool.compute({ name: 'double' }, 4)).toBe(8);
  });

  it('fails, and does not hang, when no process can start', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { pool, run } = openPool(1, 'missing.cjs');
    pool.warm();
    await expect(run('fits')).rejects.toThrow('stopped 3 times');
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('missing.cjs'));
  });

  it('reuses fits and refusals for equal input, except to verify', async () => {
    const { run } = openPool(2);
    const first = (await run('fits', 'GBP')) as unknown[];
    expect(first[1]).toEqual(first[0]);
    expect(await run('fits', 'GBP')).toEqual(first);
    for (const other of [await run('fits', 'JPY'), await run('fits', 'GBP', {}, true)] as unknown[][]) {
      expect(other[0]).not.toEqual(first[0]);
      expect(other[2]).not.toEqual(first[2]);
    }
  });

  it('reports the last progress, and cancels a task that never ends', async () => {
    const { pool, run, threads } = openPool(1);
    const controller = new AbortController();
    const onProgress = vi.fn();
    const running = run('endless', '', { signal: controller.signal, onProgress });
    const last = { done: 0.75, label: 'step 3', partial: { options: '', result: 3, sections: [] } };
    await vi.waitFor(() => expect(onProgress).toHaveBeenCalledWith(last), PATIENTLY);
    controller.abort();
    await expect(running).rejects.toThrow(Cancelled);
    expect(await pool.compute({ name: 'double' }, 4)).toBe(8);
    await vi.waitFor(() => expect(threads.ended).toBeGreaterThan(0), PATIENTLY);
    expect(await run('late await')).toBe(false);
  });

  it('carries errors back with their class, and loses no process to them', async () => {
    const { pool, run, threads } = openPool(1);
    const error = await pool.compute({ name: 'bad-input' }, null).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ message: 'Too long.', field: 'horizons' });
    await expect(pool.compute({ name: 'refuse' }, null)).rejects.toThrow(Unavailable);
    await expect(pool.compute({ name: 'function' }, null)).rejects.toThrow('could not be cloned');
    await expect(pool.compute({ name: 'double' }, () => 1)).rejects.toThrow('could not be cloned');
    await expect(pool.run({ kind: 'fits', options: 1, data: [] })).rejects.toThrow(InputError);
    await expect(run('not a number')).rejects.toThrow('result.factors.1 is NaN');
    expect(await run('late await')).toBe(false);
    expect(threads).toEqual({ started: 2, ended: 0 });
    await expect(run('undrawable')).rejects.toThrow('Cannot draw it.');
  });

  it('lets the window run only tasks that check their input', async () => {
    const { pool } = openPool(1);
    const order = (name: string, input: unknown) => pool.order({ name, input, fromWindow: true });
    expect(await order('double', 4)).toBe(8);
    await expect(order('double', '4')).rejects.toThrow(InputError);
    await expect(order('thread', null)).rejects.toThrow('may not run');
  });

  it('warms each ready worker up once, and none after a run', async () => {
    const warmUps = async (pool: Pool) => {
      await pool.warmUp();
      await pool.warmUp();
      return Promise.all([1, 2].map(() => pool.compute({ name: 'warm-ups' }, null)));
    };
    expect(await warmUps(openPool(4).pool)).toEqual([1, 1]);
    const { pool, run } = openPool(4);
    await run('fits');
    expect(await warmUps(pool)).toEqual([0, 0]);
  });

  it('ends every thread and every job when it is closed', async () => {
    const { pool, threads } = openPool(2);
    pool.warm();
    const jobs = Promise.allSettled([1, 2, 3].map(() => pool.compute({ name: 'spin' }, null)));
    pool.close();
    expect(await jobs).toEqual(Array(3).fill({ status: 'rejected', reason: new Cancelled() }));
    await expect(pool.compute({ name: 'double' }, 4)).rejects.toThrow(Cancelled);
    await vi.waitFor(() => expect(threads).toEqual({ started: 3, ended: 3 }), PATIENTLY);
  });
});
