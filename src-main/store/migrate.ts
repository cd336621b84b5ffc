import { InputError } from '#shared/errors';
import { MIGRATIONS } from './schema';
import type { Db } from './workspace';

export function migrate(db: Db, migrations: readonly string[] = MIGRATIONS): void {
  const format = (): number => db.pragma('user_version', { simple: true }) as number;
  if (format() > migrations.length) throw new InputError('This workspace was saved by a newer Tailmark.');
  if (format() === migrations.length) return;
  db.transaction(() => {
    for (const step of migrations.slice(format())) db.exec(step);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
