import { dialog, type BrowserWindow } from 'electron';
import type { Dialogs } from '../services/context';
import { answerPassphrase, askPassphrase } from './passphrase';

export function dialogsOf(window: BrowserWindow): Dialogs {
  return {
    askPassphrase: (question) => askPassphrase(window, question),
    answerPassphrase: (passphrase) => answerPassphrase(window, passphrase),
    pickFiles: async (filters, multiple) => {
      const picked = await dialog.showOpenDialog(window, {
        filters,
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      return picked.canceled ? [] : picked.filePaths;
    },
    pickSavePath: async (name, filter) => {
      const picked = await dialog.showSaveDialog(window, { defaultPath: name, filters: [filter] });
      return picked.canceled ? null : picked.filePath;
    },
  };
}
