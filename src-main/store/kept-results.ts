import { createHash } from 'node:crypto';
import { VERSION } from '#shared/version';
import { packJson, unpackJson } from './packing';
import type { Db } from './workspace';

/** The last result under this name, for as long as its inputs are the same: a launch then has nothing to compute. */
export async function keptResult<Value>(
  db: Db,
  name: string,
  inputs: unknown,
  compute: () => Promise<Value>,
): Promise<Value> {
  const key = createHash('sha256')
    .update(JSON.stringify([VERSION, inputs]))
    .digest('hex');
  const kept = db
    .prepare<[string, string], Buffer>('SELECT content FROM kept_results WHERE name = ? AND inputs = ?')
    .pluck()
    .get(name, key);
  if (kept) return unpackJson<Value>(kept);
  const value = await compute();
  if (db.open)
    db.prepare('INSERT OR REPLACE INTO kept_results VALUES (?, ?, ?)').run(name, key, packJson(value));
  return value;
}
