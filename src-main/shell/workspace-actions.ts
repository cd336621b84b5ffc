import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { app, dialog, type BrowserWindow, type MessageBoxOptions } from 'electron';
import { Cancelled, InputError, messageOf } from '#shared/errors';
import { backUpWorkspace, checkNameIsFree, restoreWorkspace, saveWorkspaceAs } from '../services/backups';
import { backupName } from '../store/copy';
import type { Desk } from './desk';
import { logFault } from './log';
import { isLockedFile } from '../signing/age';
import { askLock, LOCKED_FILES, withPassphrase } from '../services/locked-files';
import { dialogsOf, pickToOpen, pickToSave } from './dialogs';
import { confirmPlace, localFolder } from './workspace-place';

export const NOT_OPENED = 'The workspace could not be opened';

const ENDING = /\.tailmark$/i;
const filters = [{ name: 'Tailmark workspace', extensions: ['tailmark'] }];

/** Electron takes no parent for a dialog as well as it takes one, though its types say otherwise. */
function parentOf(desk: Desk): BrowserWindow {
  return desk.current?.window as BrowserWindow;
}

export async function ask(desk: Desk, options: MessageBoxOptions): Promise<number> {
  const box = { title: 'Tailmark', noLink: true, ...options };
  return (await dialog.showMessageBox(parentOf(desk), box)).response;
}

async function pickExisting(desk: Desk, title: string): Promise<string | undefined> {
  const all = { name: 'All files', extensions: ['*'] };
  const [path] = await pickToOpen(parentOf(desk), desk.preferences, {
    title,
    filters: [{ ...filters[0], extensions: ['tailmark', 'age'] }, all],
    properties: ['openFile'],
  });
  return path;
}

async function pickNew(desk: Desk, title: string, name: string): Promise<string | null> {
  const path = await pickToSave(parentOf(desk), desk.preferences, name, { title, filters });
  if (!path || ENDING.test(path)) return path;
  // The dialog has not asked about replacing this name.
  checkNameIsFree(`${path}.tailmark`);
  return `${path}.tailmark`;
}

/** For a workspace to work in, which unlike a backup belongs on this computer. */
async function pickHome(desk: Desk, title: string, name: string): Promise<string | null> {
  const path = await pickNew(desk, title, join(localFolder(), `${name}.tailmark`));
  if (!path) return null;
  checkNameIsFree(path);
  await confirmPlace(parentOf(desk), desk.preferences, path);
  return path;
}

export async function newWorkspace(desk: Desk): Promise<void> {
  const path = await pickHome(desk, 'New workspace', 'Untitled');
  if (path) await desk.open(path, { create: true });
}

export async function chooseWorkspace(desk: Desk): Promise<void> {
  const path = await pickExisting(desk, 'Open workspace');
  if (path) await ((await isLockedFile(path)) ? restoreFrom(desk, path) : desk.open(path, { create: false }));
}

export async function backUpLocked(desk: Desk): Promise<void> {
  if (!desk.current) return;
  const { db, window } = desk.current;
  const dialogs = dialogsOf(window, desk.preferences);
  const passphrase = await askLock(dialogs, 'backup');
  const path = await dialogs.pickSavePath(`${basename(backupName(db.name, 'backup'))}.age`, LOCKED_FILES);
  if (!path) return;
  await backUpWorkspace(db, path, passphrase);
  await ask(desk, { type: 'info', message: 'The workspace is backed up and locked', detail: path });
}

export async function backUp(desk: Desk): Promise<void> {
  if (!desk.current) return;
  const { db } = desk.current;
  const path = await pickNew(desk, 'Back up workspace', basename(backupName(db.name, 'backup')));
  if (!path) return;
  await backUpWorkspace(db, path);
  await ask(desk, { type: 'info', message: 'The workspace is backed up', detail: path });
}

/** For a workspace whose file is gone. False if the user goes on without saving. */
export async function offerSaveAs(desk: Desk, otherwise: string): Promise<boolean> {
  const db = desk.current?.db;
  while (db?.open && desk.current?.db === db) {
    const chosen = await ask(desk, {
      type: 'warning',
      message: `${basename(db.name)} has been renamed, moved or deleted`,
      detail: 'All your work is still here, but changes no longer reach a file. Save it under a new name.',
      buttons: ['Save as…', otherwise],
      cancelId: 1,
    });
    if (chosen !== 0) return false;
    await reporting(desk, 'The workspace was not saved', async () => {
      const name = `${basename(db.name).replace(ENDING, '')} saved`;
      const path = await pickHome(desk, 'Save the workspace as', name);
      if (!path) return;
      await saveWorkspaceAs(db, path);
      await desk.open(path, { create: false, isCopy: true });
    });
  }
  return true;
}

async function restoreFrom(desk: Desk, backup: string): Promise<void> {
  const isLocked = await isLockedFile(backup);
  const window = desk.current?.window;
  if (isLocked && !window)
    throw new InputError(
      `${backup} is locked. Make a new workspace first, and restore it from the File menu there.`,
    );
  const name = `${basename(backup).split('.')[0]} restored`;
  const path = await pickHome(desk, 'Save the restored workspace as', name);
  if (!path) return;
  const restoring = (passphrase?: string): Promise<void> => restoreWorkspace(backup, path, passphrase);
  await (isLocked && window
    ? withPassphrase(dialogsOf(window, desk.preferences), basename(backup), restoring)
    : restoring());
  await desk.open(path, { create: false });
}

export async function restore(desk: Desk): Promise<void> {
  const backup = await pickExisting(desk, 'Choose the backup to restore');
  if (backup) await restoreFrom(desk, backup);
}

/** Runs an action, and shows its failure under `headline`. */
export async function reporting(desk: Desk, headline: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof Cancelled) return;
    if (!(error instanceof InputError)) logFault('a menu command', error);
    await ask(desk, { type: 'error', message: headline, detail: messageOf(error) });
  }
}

type Way = [button: string, open: (desk: Desk) => unknown];

function waysIn({ preferences }: Desk, refused: string): Way[] {
  const earlier = preferences.values.recent
    .filter((path) => path !== refused && existsSync(path))
    .slice(0, 1);
  return [
    ...earlier.map((path): Way => [`Open ${basename(path)}`, (desk) => desk.open(path, { create: false })]),
    ['Open another…', chooseWorkspace],
    ['Restore a backup…', restore],
    ['New workspace…', newWorkspace],
  ];
}

/** Opens the first workspace. If that is refused, it offers other ways in until one works or the user quits. */
export async function openFirst(desk: Desk, path: string, options: { create: boolean }): Promise<void> {
  const ways = waysIn(desk, path);
  const buttons = [...ways.map(([button]) => button), 'Quit'];
  let attempt: Way[1] | undefined = () => desk.open(path, options);
  let detail = '';
  while (attempt) {
    try {
      await attempt(desk);
    } catch (error) {
      detail = messageOf(error);
    }
    if (desk.current) return;
    const chosen = await ask(desk, {
      type: 'error',
      message: NOT_OPENED,
      detail,
      buttons,
      cancelId: ways.length,
    });
    attempt = ways.at(chosen)?.[1];
  }
  if (!desk.current) app.quit();
}
