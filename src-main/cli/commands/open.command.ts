import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { hasDisplay } from '#runtime/electron';
import { InputError } from '#shared/errors';
import { openWindow } from '../electron';

export function register(program: Command): void {
  program
    .command('open')
    .description('open the window')
    .argument('[workspace]', 'a .tailmark file (default: the last one)')
    .action(async (workspace?: string) => {
      if (workspace !== undefined && !existsSync(workspace)) {
        throw new InputError(`There is no workspace at ${workspace}.`);
      }
      if (!hasDisplay()) throw new InputError('There is no display for the window.');
      process.exitCode = await openWindow(workspace === undefined ? [] : [resolve(workspace)]);
    });
}
