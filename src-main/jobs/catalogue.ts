import type { Task } from '#shared/compute';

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

export function taskNamed(name: string): Task<unknown, unknown> {
  const task = tasks.get(name);
  if (!task) throw new Error(`No task is named "${name}".`);
  return task;
}
