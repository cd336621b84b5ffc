import type { Analysis } from '#shared/analyses/analysis';
import type { Task } from '#shared/compute';
import { InputError } from '#shared/errors';

type Modules = Record<string, Record<string, unknown>>;

function exportsByKey<Entry>(modules: Modules, key: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const value of Object.values(modules).flatMap((module) => Object.values(module))) {
    if (typeof value !== 'object' || value === null || !('run' in value) || !(key in value)) continue;
    const name = String((value as Record<string, unknown>)[key]);
    if (entries.has(name) && entries.get(name) !== value) throw new Error(`"${name}" is defined twice.`);
    entries.set(name, value as Entry);
  }
  return entries;
}

const tasks = exportsByKey<Task<unknown, unknown>>(
  import.meta.glob(['../../src-shared/**/*.task.ts', '../**/*.task.ts'], { eager: true }),
  'name',
);

const analyses = exportsByKey<Analysis>(
  import.meta.glob('../../src-shared/**/*.analysis.ts', { eager: true }),
  'kind',
);

export function taskNamed(name: string): Task<unknown, unknown> {
  const task = tasks.get(name);
  if (!task) throw new Error(`No task is named "${name}".`);
  return task;
}

export function analysisOfKind(kind: string): Analysis {
  const analysis = analyses.get(kind);
  if (!analysis) throw new InputError(`This version of Tailmark has no analysis "${kind}".`);
  return analysis;
}
