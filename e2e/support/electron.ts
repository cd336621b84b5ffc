import { resolve } from 'node:path';
import { _electron, type ElectronApplication } from '@playwright/test';
import { appCommand, electronEnvironment } from '#runtime/electron';
import { PATIENCE } from './patience';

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
  electron.context().setDefaultTimeout(PATIENCE);
  return electron;
}
