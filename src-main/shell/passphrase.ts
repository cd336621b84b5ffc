import type { BrowserWindow } from 'electron';
import type { MainEvent } from '#shared/api';
import type { PassphraseQuestion } from '#shared/signing/passphrase';
import { CHANNELS } from './channels';

const waiting = new WeakMap<BrowserWindow, (passphrase: string | null) => void>();

export function answerPassphrase(window: BrowserWindow, passphrase: string | null): void {
  waiting.get(window)?.(passphrase);
}

/** The system has no dialog for it, so the page asks. Null if the user cancels, or the page goes. */
export function askPassphrase(window: BrowserWindow, question: PassphraseQuestion): Promise<string | null> {
  const { webContents } = window;
  answerPassphrase(window, null);
  return new Promise((resolve) => {
    const giveUp = (): void => answerPassphrase(window, null);
    waiting.set(window, (passphrase) => {
      waiting.delete(window);
      webContents.off('destroyed', giveUp).off('did-navigate', giveUp);
      resolve(passphrase);
    });
    webContents.on('destroyed', giveUp).on('did-navigate', giveUp);
    webContents.send(CHANNELS.event, { type: 'passphrase', question } satisfies MainEvent);
  });
}
