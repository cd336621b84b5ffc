import { availableParallelism } from 'node:os';
import type { Progress } from '#shared/analyses/run';
import type { Reply } from '#shared/api';
import type { Task } from '#shared/compute';
import { Crew } from './crew';
import type { Computed, FromProcess, RunOrder, Spawn, TaskOrder } from './messages';
import { replyTo, valueOf } from './reply';

const MOST_DEFAULT_WORKERS = 16;
const CONCURRENT_RUNS = 4;
const CACHED_OUTPUTS = 2000;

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
  #cache = new Map<string, Reply>();

  constructor(
    spawn: Spawn,
    readonly size: number = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS),
  ) {
    this.#workers = new Crew(spawn, size);
    this.#coordinators = new Crew(spawn, CONCURRENT_RUNS);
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

  warm(): void {
    this.#coordinators.warm(1);
    this.#workers.warm(2);
  }

  close(): void {
    this.#coordinators.close();
    this.#workers.close();
  }

  async #serve(
    { name, input, cacheKey }: FromProcess & { type: 'compute' },
    signal: AbortSignal,
  ): Promise<Reply> {
    const reply =
      (cacheKey && this.#cache.get(cacheKey)) || (await replyTo(() => this.order({ name, input }, signal)));
    if (cacheKey && reply.ok) {
      // A Map keeps insertion order, so its first key is the least recently used.
      this.#cache.delete(cacheKey);
      this.#cache.set(cacheKey, reply);
      if (this.#cache.size > CACHED_OUTPUTS) this.#cache.delete(this.#cache.keys().next().value as string);
    }
    return reply;
  }
}
