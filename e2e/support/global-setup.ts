import { resolve } from 'node:path';
import { appCommand } from '#runtime/electron';
import { ensureDisplay } from '#runtime/virtual-display';

/** Any download or compilation happens here, outside the time limit of a test. */
export default async function setUp(): Promise<() => void> {
  await appCommand(resolve('.'));
  return ensureDisplay();
}
