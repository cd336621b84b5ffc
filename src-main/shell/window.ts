import { join } from 'node:path';
import { BrowserWindow, type WebPreferences } from 'electron';
import { APP_ORIGIN } from './protocol';

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
};

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    title: 'Tailmark',
    webPreferences: { ...SANDBOXED, preload: join(__dirname, 'preload.cjs') },
  });
  void window.loadURL(`${APP_ORIGIN}/index.html`);
  return window;
}
