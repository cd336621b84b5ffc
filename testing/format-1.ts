import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { makeFolder, removeFolder } from './folders';

/** The path of a copy of the first release's workspace, not yet migrated. */
export function formatOneCopy(): string {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const path = join(folder, 'old.tailmark');
  writeFileSync(path, gunzipSync(readFileSync('e2e/fixtures/format-1.tailmark.gz')));
  return path;
}
