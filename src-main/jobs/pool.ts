import { availableParallelism } from 'node:os';
import type { Progress } from '#shared/analyses/run';
import type { Reply } from '#shared/api';
import type { Task } from '#shared/compute';
import { Crew } from './crew';
import { sendingDataOnce } from './held-data';
import type { Computed, FromProcess, RunOrder, Spawn, TaskOrder } from './messages';
import { replyTo, valueOf } from './reply';
import { ReplyCache } from './reply-cache';

const MOST_DEFAULT_WORKERS = 16;
const READY_WORKERS = 2;
const CONCURRENT_RUNS = 4;
const CACHE_BYTES = 64 * 2 ** 20;

export interface JobControl {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/**
 * Each run gets a coordinating process, whose tasks go to a shared set of workers.
 * The calling process only passes messages on, so it never stalls.
 */
export class Pool {
  #workers: Crew;
  #coordinators: Crew;
  #cache = new ReplyCache(CACHE_BYTES);
  #exercised = false;

  constructor(
    spawn: Spawn,
    readonly size: number = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS),
  ) {
    this.#workers = new Crew(spawn, size);
    this.#coordinators = new Crew(sendingDataOnce(spawn), CONCURRENT_RUNS);
  }

  /** `task` may be just `{ name }`, which keeps the task's code out of the caller's bundle. */
  async compute<Input, Output>(
    task: Pick<Task<Input, Output>, 'name'> & Partial<Task<Input, Output>>,
    input: Input,
    signal?: AbortSignal,
  ): Promise<Output> {
    return (await this.order({ name: task.name, input }, signal)) as Output;
  }

  async order(order: TaskOrder, signal?: AbortSignal): Promise<unknown> {
    return valueOf(await this.#workers.submit({ order: { type: 'task', ...order }, signal }));
  }

  /** With `fresh`, nothing is taken from earlier runs: a verification must recompute it all. */
  async run(order: RunOrder, { signal, onProgress }: JobControl = {}, fresh = false): Promise<Computed> {
    this.#exercised = true;
    const tasks = new AbortController();
    try {
      const reply = await this.#coordinators.submit({
        order: { type: 'run', workers: this.size, ...order },
        signal,
        onMessage: (message, answer) => {
          if (message.type === 'progress') onProgress?.(message.progress);
          if (message.type !== 'compute') return;
          void this.#serve(fresh ? { ...message, cacheKey: undefined } : message, tasks.signal).then(
            (served) => answer({ type: 'computed', id: message.id, reply: served }),
          );
        },
      });
      return valueOf(reply) as Computed;
    } finally {
      tasks.abort();
    }
  }

  /** Keeps enough processes started for a run to begin at once. More are started as it needs them. */
  warm(): void {
    this.#coordinators.warm(1);
    this.#workers.warm(READY_WORKERS);
  }

  /** Has the ready workers compile their code in idle time, once. Any run does as much. */
  async warmUp(): Promise<void> {
    this.warm();
    if (this.#exercised) return;
    this.#exercised = true;
    const workers = Math.min(READY_WORKERS, this.size);
    await Promise.allSettled(
      Array.from({ length: workers }, () => this.order({ name: 'warm-up', input: null })),
    );
  }

  close(): void {
    this.#coordinators.close();
    this.#workers.close();
  }

  async #serve(
    { name, input, cacheKey }: FromProcess & { type: 'compute' },
    signal: AbortSignal,
  ): Promise<Reply> {
    const cached = cacheKey && this.#cache.get(cacheKey);
    if (cached) return cached;
    const reply = await replyTo(() => this.order({ name, input }, signal));
    if (cacheKey) this.#cache.offer(cacheKey, reply);
    return reply;
  }
}
