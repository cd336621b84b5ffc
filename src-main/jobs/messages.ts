import type { Progress, Run } from '#shared/analyses/run';
import type { Reply } from '#shared/api';
import type { RateData } from '#shared/rates/series';

export interface TaskOrder {
  name: string;
  input: unknown;
  /** The input is untrusted, and must pass the task's own check. */
  fromWindow?: boolean;
}

export interface RunOrder {
  kind: string;
  options: unknown;
  data: RateData[];
  /** See `RunContext`. */
  earlier?: unknown;
}

export type Computed = Pick<Run, 'label' | 'description' | 'options' | 'result' | 'sections'>;

export type ToProcess =
  | ({ type: 'task' } & TaskOrder)
  /** With `sameData`, the data is that of the process's last run. */
  | ({ type: 'run'; workers: number; sameData?: true } & RunOrder)
  | { type: 'computed'; id: number; reply: Reply }
  | { type: 'cancel' };

export type FromProcess =
  | { type: 'finished'; reply: Reply; residentBytes: number }
  | { type: 'progress'; progress: Progress }
  | { type: 'compute'; id: number; name: string; input: unknown; cacheKey?: string };

/** A utility process or a worker thread, seen from the pool. */
export interface Process {
  post(message: ToProcess): void;
  kill(): void;
}

export type Spawn = (onMessage: (message: FromProcess) => void, onExit: () => void) => Process;
