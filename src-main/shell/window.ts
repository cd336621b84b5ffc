import { join } from 'node:path';
import {
  BrowserWindow,
  dialog,
  Menu,
  nativeTheme,
  screen,
  type Rectangle,
  type WebPreferences,
} from 'electron';
import { log } from './log';
import type { Preferences, PreferenceValues } from './preferences';
import { APP_ORIGIN } from './protocol';

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
};

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { minWidth: 1024, minHeight: 640 };
/** A page that dies again this soon after being reloaded would die for ever. */
const RELAPSE_MS = 10_000;

/** The remembered place, moved onto a display that is still there. */
function placeOf(remembered: PreferenceValues['window']): Rectangle {
  const area = (remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((remembered ?? FIRST_SIZE).width, area.width);
  const height = Math.min((remembered ?? FIRST_SIZE).height, area.height);
  const within = (wanted: number | undefined, start: number, room: number): number =>
    wanted === undefined ? start + Math.round(room / 2) : Math.max(start, Math.min(wanted, start + room));
  return {
    x: within(remembered?.x, area.x, area.width - width),
    y: within(remembered?.y, area.y, area.height - height),
    width,
    height,
  };
}

export function rememberPlace(window: BrowserWindow, preferences: Preferences): void {
  preferences.update({ window: { ...window.getNormalBounds(), maximised: window.isMaximized() } });
}

/** Selections and unsaved edits are in the workspace, so a reloaded page carries on where it was. */
function reviveAfterCrashes(window: BrowserWindow): void {
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', async (_, { reason, exitCode }) => {
    log(`The window's process stopped: ${reason}, code ${exitCode}`);
    const isRelapse = performance.now() - lastCrash < RELAPSE_MS;
    lastCrash = performance.now();
    if (isRelapse) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'error',
        message: 'The window keeps stopping',
        detail: 'Your stored work is safe. Memory may be short: close other programs, then reload.',
        buttons: ['Reload', 'Quit'],
      });
      if (response === 1) return window.close();
    }
    // Chromium is still clearing up after the old process.
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  });
}

function offerEditing(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate([
      { role: 'cut', visible: isEditable, enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', visible: isEditable, enabled: editFlags.canPaste },
    ]).popup({ window });
  });
}

export function createWindow(title: string, preferences: Preferences): BrowserWindow {
  const remembered = preferences.values.window;
  const window = new BrowserWindow({
    ...placeOf(remembered),
    ...LEAST_SIZE,
    title,
    icon: join(__dirname, 'icon.png'),
    // The page's own, so that a dark window does not open white.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f6f7f9',
    webPreferences: { ...SANDBOXED, preload: join(__dirname, 'preload.cjs') },
  });
  if (remembered?.maximised) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () => rememberPlace(window, preferences));
  reviveAfterCrashes(window);
  offerEditing(window);
  window.loadURL(`${APP_ORIGIN}/index.html`).catch(() => log('The page did not finish loading'));
  return window;
}
