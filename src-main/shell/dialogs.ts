import { dialog, type BrowserWindow } from 'electron';
import type { Dialogs } from '../services/context';

export function dialogsOf(window: BrowserWindow): Dialogs {
  return {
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
