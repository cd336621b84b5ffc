import type { z } from 'zod';

/**
 * A piece of heavy work that any worker can do. Input and output must survive structured cloning.
 * Workers find a task by its name, among the exports of files named `*.task.ts`.
 */
export interface Task<Input, Output> {
  name: string;
  run(input: Input): Output | Promise<Output>;
  /** Keep the output, and answer an equal input from it. For fits, whose outputs are small. */
  cached?: boolean;
  /** Lets the window call the task, with input that passes this check. */
  fromWindow?: z.ZodType<Input>;
}

/** Runs a task on the next free worker. `InputError` and `Unavailable` keep their class on the way back. */
export type Compute = <Input, Output>(task: Task<Input, Output>, input: Input) => Promise<Output>;

/** Runs tasks on the calling thread: inside another task, and in tests. */
export const computeHere: Compute = async (task, input) => task.run(input);

/** What a long computation works with. */
export interface Workshop {
  compute: Compute;
  /** How many tasks run at once. For pacing only: no result may depend on it. */
  workers: number;
  /** `done` goes from 0 to 1. The label says what is being worked on, in the user's words. */
  progress(done: number, label?: string): void;
}
