import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { Analysis, RunContext } from '#shared/analyses/analysis';
import type { Progress } from '#shared/analyses/run';
import type { Reply } from '#shared/api';
import type { Task } from '#shared/compute';
import { Cancelled } from '#shared/errors';
import { parseInput } from '#shared/fields';
import type { Computed, FromProcess, RunOrder } from './messages';
import { assertPlainData } from './plain-data';
import { valueOf } from './reply';
import { Throttle } from './throttle';

// The window draws on the cores that the run needs, so it is not told too often.
const PROGRESS_GAP_MS = 250;
const PARTIAL_GAP_MS = 1200;

/** Runs analyses inside a process, one at a time, and sends their tasks out to the pool. */
export class Coordinator {
  #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;
  #fail: (error: unknown) => void = () => undefined;

  constructor(private readonly send: (message: FromProcess) => void) {}

  deliver(id: number, reply: Reply): void {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
  }

  /** The analysis is left waiting for tasks that never answer, and is collected as garbage. */
  cancel(): void {
    this.#fail(new Cancelled());
  }

  async run(analysis: Analysis, order: RunOrder & { workers: number }): Promise<Computed> {
    const options = parseInput(analysis.options, order.options);
    const asked = new Map<string, Promise<Reply>>();
    let latest: Progress = { done: 0 };
    let soFar: unknown;
    let over = false;

    const progress = new Throttle(PROGRESS_GAP_MS, () => this.send({ type: 'progress', progress: latest }));
    const partials = new Throttle(PARTIAL_GAP_MS, () => {
      try {
        const sections = analysis.present(soFar, options).filter(({ workbookOnly }) => !workbookOnly);
        const partial = { options, result: soFar, sections };
        this.send({ type: 'progress', progress: { ...latest, partial } });
      } catch (error) {
        this.#fail(error);
      }
    });
    const context: RunContext = {
      data: order.data,
      earlier: order.earlier,
      workers: order.workers,
      compute: async <Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> => {
        // After a failure, other branches of the analysis must not feed tasks to the next run.
        if (over) return new Promise(() => undefined);
        if (!task.cached) return valueOf(await this.#ask(task.name, input)) as Output;
        const key = createHash('sha256').update(task.name).update(serialize(input)).digest('base64');
        const reply = asked.get(key) ?? this.#ask(task.name, input, key);
        asked.set(key, reply);
        return structuredClone(valueOf(await reply)) as Output;
      },
      progress: (done, label) => {
        latest = { done, label };
        if (!over) progress.request();
      },
      partial: (result) => {
        soFar = result;
        if (!over) partials.request();
      },
    };

    try {
      const result = await new Promise((resolve, reject) => {
        this.#fail = reject;
        Promise.resolve(analysis.run(options, context)).then(resolve, reject);
      });
      assertPlainData(result, 'result');
      const sections = analysis.present(result, options);
      assertPlainData(sections, 'sections');
      const description = analysis.describe(result, options);
      return { label: analysis.label, description, options, result, sections };
    } finally {
      over = true;
      progress.stop();
      partials.stop();
      this.#waiting.clear();
    }
  }

  #ask(name: string, input: unknown, cacheKey?: string): Promise<Reply> {
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      this.send({ type: 'compute', id, name, input, cacheKey });
    });
  }
}
