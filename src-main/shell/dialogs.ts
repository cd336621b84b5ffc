import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { app, dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron';
import type { Dialogs } from '../services/context';
import { answerPassphrase, askPassphrase } from './passphrase';
import type { Preferences } from './preferences';

/** Given no folder, Electron starts every dialog in Downloads. */
function lastFolder({ values: { folder } }: Preferences): string {
  return folder && existsSync(folder) ? folder : app.getPath('documents');
}

export async function pickToOpen(
  window: BrowserWindow,
  preferences: Preferences,
  options: OpenDialogOptions,
): Promise<string[]> {
  const picked = await dialog.showOpenDialog(window, { defaultPath: lastFolder(preferences), ...options });
  if (picked.canceled) return [];
  preferences.update({ folder: dirname(picked.filePaths[0]) });
  return picked.filePaths;
}

/** A `name` with no folder is suggested in the last one. */
export async function pickToSave(
  window: BrowserWindow,
  preferences: Preferences,
  name: string,
  options: SaveDialogOptions,
): Promise<string | null> {
  const defaultPath = isAbsolute(name) ? name : join(lastFolder(preferences), name);
  const picked = await dialog.showSaveDialog(window, { defaultPath, ...options });
  if (picked.canceled) return null;
  if (!isAbsolute(name)) preferences.update({ folder: dirname(picked.filePath) });
  return picked.filePath;
}

export function dialogsOf(window: BrowserWindow, preferences: Preferences): Dialogs {
  return {
    askPassphrase: (question) => askPassphrase(window, question),
    answerPassphrase: (passphrase) => answerPassphrase(window, passphrase),
    pickFiles: (filters, multiple) =>
      pickToOpen(window, preferences, {
        filters,
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      }),
    pickSavePath: (name, filter) => pickToSave(window, preferences, name, { filters: [filter] }),
  };
}
