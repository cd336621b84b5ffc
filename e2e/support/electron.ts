import { resolve } from 'node:path';
import { _electron, type ElectronApplication } from '@playwright/test';
import { appCommand, electronEnvironment } from '#runtime/electron';

export interface LaunchOptions {
  /** The folder for settings and the default workspace. */
  userData: string;
  env?: Record<string, string>;
  args?: string[];
}

/** Starts this checkout's application, as last built. */
export async function launchApp({ userData, env, args = [] }: LaunchOptions): Promise<ElectronApplication> {
  const app = await appCommand(resolve('.'));
  const electron = await _electron.launch({
    executablePath: app.executablePath,
    args: [...app.args, ...args],
    env: electronEnvironment({ ...env, TAILMARK_USER_DATA: userData }),
  });
  // A guard against hangs only, so it leaves room for a busy machine.
  electron.context().setDefaultTimeout(120_000);
  return electron;
}
