import { z } from 'zod';

export const SHORTEST_PASSPHRASE = 10;

export const passphraseField = z.string().min(1, 'Give the passphrase.').max(1000);

export const newPassphraseField = z
  .string()
  .min(SHORTEST_PASSPHRASE, `Use ${SHORTEST_PASSPHRASE} characters or more: a few unrelated words will do.`)
  .max(1000);

/** What the main process asks the window, to lock or unlock a file. */
export interface PassphraseQuestion {
  title: string;
  /** A new one is typed twice. */
  isNew: boolean;
  /** What was wrong with the last answer. */
  fault?: string;
}
