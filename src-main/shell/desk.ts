import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Pool } from '../jobs/pool';
import { ensureSample } from '../services/datasets';
import { foreignWrites, openWorkspace, type Db } from '../store/workspace';
import { sendEvent, serveRequests } from './ipc';
import { logFault } from './log';
import type { Preferences } from './preferences';
import { printPdf } from './print';
import { createWindow, rememberPlace } from './window';
import { confirmPlace } from './workspace-place';
import { dialogsOf } from './dialogs';
import { foldLog, watchPlace } from '../store/identity';

/** Roughly how long the loaded page takes to draw its first screen. Starting processes would slow that down. */
const FIRST_SCREEN_MS = 800;

const WATCH_EVERY_MS = 1000;

const REMIND_EVERY_MS = 5 * 60_000;

interface Opened {
  db: Db;
  window: BrowserWindow;
  isAtWork(): boolean;
  isDisplaced(): boolean;
}

/** Notices when another process, such as a scheduled import, has written, and when the file goes. Returns how to stop. */
function watch({ db, window, isDisplaced }: Opened, onDisplaced: () => Promise<unknown>): () => void {
  let seen = foreignWrites(db);
  let remindAt = 0;
  const timer = setInterval(() => {
    try {
      if (Date.now() >= remindAt && isDisplaced()) {
        const isNews = remindAt === 0;
        remindAt = Infinity;
        void onDisplaced().finally(() => (remindAt = Date.now() + REMIND_EVERY_MS));
        if (isNews) foldLog(db);
      }
      const now = foreignWrites(db);
      if (now !== seen) sendEvent(window, { type: 'workspace-changed' });
      seen = now;
    } catch {
      // The next request will say what is wrong with the disk.
    }
  }, WATCH_EVERY_MS);
  return () => clearInterval(timer);
}

async function mayDiscard(window: BrowserWindow, action: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: 'Tailmark',
    message: 'Discard the unfinished work?',
    detail: 'A computation is still running, or a dialog has edits. All that is stored is safe.',
    buttons: ['Stay here', `${action} and discard it`],
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/**
 * The open workspace and its window. A window never changes workspace, so the last edits of one
 * cannot land in the next.
 */
export class Desk {
  current?: Opened;
  #quitting = false;

  constructor(
    private readonly pool: Pool,
    readonly preferences: Preferences,
    private readonly onOpened: () => void,
    /** False if the user chooses `otherwise` in place of saving. */
    private readonly offerSaveAs: (otherwise: string) => Promise<boolean>,
  ) {
    app.on('before-quit', () => (this.#quitting = true));
  }

  /** If it throws, the workspace that was open stays open. */
  async open(path: string, { create, isCopy }: { create: boolean; isCopy?: boolean }): Promise<void> {
    const previous = this.current;
    if (!isCopy && previous?.isDisplaced() && (await this.offerSaveAs('Leave without saving'))) return;
    if (previous && !previous.isDisplaced() && existsSync(path) && realpathSync(path) === previous.db.name)
      return this.show();
    await confirmPlace(previous?.window, this.preferences, path);
    if (previous?.isAtWork() && !(await mayDiscard(previous.window, 'Open the other workspace'))) return;
    const db = openWorkspace(path, { create });
    if (previous) rememberPlace(previous.window, this.preferences);
    this.preferences.addRecent(db.name);
    this.onOpened();
    const window = createWindow(`${basename(db.name)} – Tailmark`, this.preferences);
    const isAtWork = serveRequests(
      window,
      { db, pool: this.pool, printPdf },
      dialogsOf(window, this.preferences),
    );
    const opened = { db, window, isAtWork, isDisplaced: watchPlace(db) };
    const stopWatching = watch(opened, () => this.offerSaveAs('Later'));
    let released = false;
    window.on('close', async (event) => {
      if (released || this.current?.window !== window) return;
      const isDisplaced = opened.isDisplaced();
      if (!isDisplaced && (this.#quitting || !isAtWork())) return;
      event.preventDefault();
      this.#quitting = false;
      released = isDisplaced
        ? !(await this.offerSaveAs('Close without saving'))
        : await mayDiscard(window, 'Close');
      if (released) window.close();
    });
    window.on('closed', () => {
      stopWatching();
      db.close();
      if (this.current?.window !== window) return;
      this.current = undefined;
      app.quit();
    });
    this.current = opened;
    previous?.window.close();
    // Any sooner, and their start would compete with the window's own.
    window.webContents.once('did-finish-load', () =>
      setTimeout(() => void this.pool.warmUp(), FIRST_SCREEN_MS),
    );
    try {
      ensureSample(db);
    } catch (error) {
      // On a full disk, the stored runs can still be read.
      logFault('adding the sample', error);
    }
  }

  show(): void {
    const window = this.current?.window;
    if (window?.isMinimized()) window.restore();
    window?.focus();
  }

  send(command: string): void {
    if (this.current) sendEvent(this.current.window, { type: 'command', command });
  }
}
