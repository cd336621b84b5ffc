import { basename } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { Cancelled } from '#shared/errors';
import { unsafePlaceOf, WHY_LOCAL } from '../disk/location';
import type { Preferences } from './preferences';

/** Never Documents, which banks often synchronise or redirect. */
export function localFolder(): string {
  const folders = [app.getPath('home'), process.env.LOCALAPPDATA, app.getPath('userData')];
  return folders.find((folder) => folder && !unsafePlaceOf(folder)) ?? app.getPath('home');
}

/** Warns once about a workspace where it is not safe. Throws Cancelled unless the user goes on. */
export async function confirmPlace(
  window: BrowserWindow | undefined,
  preferences: Preferences,
  path: string,
): Promise<void> {
  const { keptThere } = preferences.values;
  const place = !keptThere.includes(path) && unsafePlaceOf(path);
  if (!place) return;
  const message = `${basename(path)} is ${place}`;
  const { response } = await dialog.showMessageBox(window as BrowserWindow, {
    type: 'warning',
    title: 'Tailmark',
    message,
    detail: `${WHY_LOCAL} “Restore a backup” makes a local copy of any workspace that is closed.`,
    buttons: ['Cancel', 'Use it there anyway'],
    cancelId: 0,
    noLink: true,
  });
  if (response !== 1) throw new Cancelled(`${message}. ${WHY_LOCAL}`);
  preferences.update({ keptThere: [...keptThere, path] });
}
