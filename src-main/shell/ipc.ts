import { join } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import type { MainEvent } from '#shared/api';
import { Cancelled, InputError, Unavailable } from '#shared/errors';
import { replyTo } from '../jobs/reply';
import type { Dialogs, Services } from '../services/context';
import { HeldFiles } from '../services/held-files';
import { answerRequest } from '../services/requests';
import { explained } from '../store/failures';
import { CHANNELS } from './channels';
import { systemLocale } from './locale';
import { logFault } from './log';

const EXPECTED = [InputError, Unavailable, Cancelled];

/** Work that a screen starts by itself, and starts again when it is next shown. */
function losesNothing(name: unknown, input: unknown): boolean {
  const { store, unasked } = (input ?? {}) as { store?: boolean; unasked?: boolean };
  if (name === 'runs.start') return !store;
  if (name === 'grids.build') return Boolean(unasked);
  return name === 'book.preview' || name === 'book.brief' || name === 'monitor.view';
}

export function sendEvent(window: BrowserWindow, event: MainEvent): void {
  if (window.isDestroyed() || window.webContents.isCrashed()) return;
  window.webContents.send(CHANNELS.event, event);
}

/** Answers this window's own page, and no other. Its work stops when the page goes. Returns what tells whether that would lose any. */
export function serveRequests(window: BrowserWindow, services: Services, dialogs: Dialogs): () => boolean {
  const { webContents } = window;
  const running = new Map<unknown, AbortController>();
  const unfinished = new Set<AbortController>();
  const files = new HeldFiles();

  webContents.ipc.handle(CHANNELS.request, (event, request: number, name: unknown, input: unknown) =>
    replyTo(async () => {
      if (event.senderFrame !== webContents.mainFrame) throw new Error('Unknown sender.');
      const controller = new AbortController();
      running.set(request, controller);
      const isPreview = losesNothing(name, input);
      if (name === 'workspace.hold' || (name === 'runs.start' && !isPreview)) unfinished.add(controller);
      try {
        return await answerRequest(name, input, {
          ...services,
          files,
          identityFolder: join(app.getPath('userData'), 'identities'),
          dialogs,
          signal: controller.signal,
          locale: systemLocale(),
          onProgress: (progress) => {
            if (!isPreview && running.has(request)) unfinished.add(controller);
            sendEvent(window, { type: 'progress', request, progress });
          },
        });
      } catch (error) {
        if (!EXPECTED.some((kind) => error instanceof kind)) logFault('a request', error);
        throw explained(error, services.db.name);
      } finally {
        unfinished.delete(controller);
        if (running.get(request) === controller) running.delete(request);
      }
    }),
  );
  webContents.ipc.on(CHANNELS.cancel, (_, request: unknown) => running.get(request)?.abort());

  const abortAll = (): void => running.forEach((controller) => controller.abort());
  webContents.on('render-process-gone', abortAll).on('did-navigate', abortAll).on('destroyed', abortAll);
  return () => [...unfinished].some(({ signal }) => !signal.aborted);
}
