import { ipcMain, type BrowserWindow } from 'electron';
import type { MainEvent } from '#shared/api';
import { replyTo } from '../jobs/reply';
import type { Services } from '../services/context';
import { HeldFiles } from '../services/held-files';
import { answerRequest } from '../services/requests';
import { CHANNELS } from './channels';
import { dialogsOf } from './dialogs';

export function sendEvent(window: BrowserWindow, event: MainEvent): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
}

export function serveRequests(window: BrowserWindow, services: () => Services): void {
  const running = new Map<unknown, AbortController>();
  const files = new HeldFiles();

  ipcMain.handle(CHANNELS.request, (event, request: number, name: unknown, input: unknown) =>
    replyTo(async () => {
      if (event.senderFrame !== window.webContents.mainFrame) throw new Error('Unknown sender.');
      const controller = new AbortController();
      running.set(request, controller);
      try {
        return await answerRequest(name, input, {
          ...services(),
          files,
          dialogs: dialogsOf(window),
          signal: controller.signal,
          onProgress: (progress) => sendEvent(window, { type: 'progress', request, progress }),
        });
      } finally {
        if (running.get(request) === controller) running.delete(request);
      }
    }),
  );
  ipcMain.on(CHANNELS.cancel, (_, request: unknown) => running.get(request)?.abort());
}
