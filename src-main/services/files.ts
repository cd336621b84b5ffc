import { basename } from 'node:path';
import type { FileFilter, filesApi } from '#shared/api/files';
import { writeWholeFile } from '../export/write-file';
import type { Dialogs, Handlers } from './context';
import { parseJsonFile } from './read-file';

/** Asks where to save, suggesting a name that every system accepts. */
export function askSavePath(dialogs: Dialogs, name: string, filter: FileFilter): Promise<string | null> {
  const ending = `.${filter.extensions[0]}`;
  const stem = name.endsWith(ending) ? name.slice(0, -ending.length) : name;
  const safe = stem.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').slice(0, 100);
  return dialogs.pickSavePath(safe + ending, filter);
}

/** Asks first and makes the content after, so that cancelling costs nothing. Answers with the file's name. */
export async function saveAs(
  dialogs: Dialogs,
  name: string,
  filter: FileFilter,
  content: () => string | Uint8Array | Promise<string | Uint8Array>,
): Promise<string | null> {
  const path = await askSavePath(dialogs, name, filter);
  if (path === null) return null;
  await writeWholeFile(path, await content());
  return basename(path);
}

export const fileHandlers: Handlers<typeof filesApi> = {
  'files.pick': async ({ filters, multiple }, { dialogs, files }) =>
    Promise.all((await dialogs.pickFiles(filters, multiple ?? false)).map((path) => files.pick(path))),
  'files.hold': ({ name, bytes, usualDecimal }, { files }) => files.hold(name, bytes, usualDecimal),
  'files.readJson': ({ id }, { files }) => parseJsonFile(files.get(id).bytes, files.get(id).fileName),
  'files.save': ({ name, filter, content }, { dialogs }) => saveAs(dialogs, name, filter, () => content),
};
