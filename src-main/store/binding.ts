import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type Database from 'better-sqlite3';
import { BINDING_FILE, compatibleBinding, PREBUILT_NODE_API } from '#runtime/sqlite-binding';

/** How long to wait for another process's write to end. */
export const PATIENCE_MS = 15_000;

/** The binding to load in place of better-sqlite3's own, on a runtime too old for that. */
function nativeBinding(): string | undefined {
  if (Number(process.versions.napi) >= PREBUILT_NODE_API) return undefined;
  const { resourcesPath } = process as { resourcesPath?: string };
  const packaged = resourcesPath && join(resourcesPath, BINDING_FILE);
  return packaged && existsSync(packaged) ? packaged : compatibleBinding(import.meta.url);
}

/** SQLite is loaded on first use, so a command with no workspace needs no native code. */
export function openDatabase(path: string, options: Database.Options = {}): Database.Database {
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof Database;
  return new Sqlite(path, { timeout: PATIENCE_MS, ...options, nativeBinding: nativeBinding() });
}
