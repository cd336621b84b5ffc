import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { RunContext } from '#shared/analyses/analysis';
import type { Reply } from '#shared/api';
import type { Task } from '#shared/compute';
import { parseInput } from '#shared/fields';
import { analysisOfKind } from './catalogue';
import type { Computed, FromProcess, RunOrder } from './messages';
import { assertPlainData } from './plain-data';
import { valueOf } from './reply';

const PROGRESS_GAP_MS = 50;
const PARTIAL_GAP_MS = 300;

/** Runs analyses inside a process, and sends their tasks out to the pool. */
export class Coordinator {
  #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;

  constructor(private readonly send: (message: FromProcess) => void) {}

  deliver(id: number, reply: Reply): void {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
  }

  async run({ kind, options: given, data }: RunOrder, workers: number): Promise<Computed> {
    const analysis = analysisOfKind(kind);
    const options = parseInput(analysis.options, given);
    const asked = new Map<string, Promise<Reply>>();
    let latest = { done: 0, label: undefined as string | undefined };
    let [progressAt, partialAt, over] = [-Infinity, -Infinity, false];

    const context: RunContext = {
      data,
      workers,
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
        if (over || performance.now() - progressAt < PROGRESS_GAP_MS) return;
        progressAt = performance.now();
        this.send({ type: 'progress', progress: latest });
      },
      partial: (result) => {
        if (over || performance.now() - partialAt < PARTIAL_GAP_MS) return;
        const partial = { options, result, sections: analysis.present(result, options) };
        partialAt = performance.now();
        this.send({ type: 'progress', progress: { ...latest, partial } });
      },
    };

    try {
      const result = await analysis.run(options, context);
      assertPlainData(result, 'result');
      const sections = analysis.present(result, options);
      assertPlainData(sections, 'sections');
      return {
        label: analysis.label,
        description: analysis.describe(result, options),
        options,
        result,
        sections,
      };
    } finally {
      over = true;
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
