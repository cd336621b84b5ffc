import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { gridWorkspace } from '#testing/grids';
import { servicesOn } from '#testing/services';
import { auditLog } from '../store/audit';
import { openWorkspace } from '../store/workspace';
import { backUpWorkspace, restoreWorkspace } from './backups';

// Stretching a passphrase is slow by design. The window's own test runs at full strength.
vi.mock('age-encryption', async (original) => {
  const age = await original();
  class Encrypter extends age.Encrypter {
    constructor() {
      super();
      this.setScryptWorkFactor(10);
    }
  }
  return { ...age, Encrypter };
});

const PASSPHRASE = 'correct horse battery';

async function lockedBackup() {
  const { db, folder } = gridWorkspace();
  const path = (name: string) => join(folder, name);
  await backUpWorkspace(db, path('backup.age'), PASSPHRASE);
  const others = () => readdirSync(folder).filter((name) => !name.startsWith('team.'));
  const logOf = (name: string) => auditLog(servicesOn(openWorkspace(path(name), { create: false })).db);
  return { db, path, others, logOf, locked: readFileSync(path('backup.age')) };
}

it('a locked backup leaves no clear copy, and is restored only whole and with its passphrase', async () => {
  const { db, path, others, logOf, locked } = await lockedBackup();
  expect(others()).toEqual(['backup.age']);
  expect(locked.includes('SQLite')).toBe(false);
  const restore = (name: string, passphrase?: string) =>
    restoreWorkspace(path(name), path('new.tailmark'), passphrase);
  await expect(restore('backup.age', 'wrong')).rejects.toThrow('does not unlock backup.age');
  await expect(restore('backup.age')).rejects.toThrow('is locked with a passphrase');
  const atChunk = locked.indexOf('\n', locked.indexOf('--- ')) + 1 + 16 + 65_552;
  for (const length of [40, atChunk - 65_552, atChunk, locked.length - 1]) {
    writeFileSync(path('cut.age'), locked.subarray(0, length));
    await expect(restore('cut.age', PASSPHRASE)).rejects.toThrow('cut off or damaged');
  }
  await expect(backUpWorkspace(db, path('backup.age'), PASSPHRASE)).rejects.toThrow('exists already');
  await expect(backUpWorkspace(db, path('nowhere/backup.age'), PASSPHRASE)).rejects.toThrow(
    'folder does not exist',
  );
  expect(others()).toEqual(['backup.age', 'cut.age']);
  await restore('backup.age', PASSPHRASE);
  expect(logOf('new.tailmark')).toEqual(auditLog(db));
});

it.skipIf(process.platform !== 'linux' || spawnSync('age', ['--version']).status !== 0)(
  'the age program opens it',
  async () => {
    const { db, path, logOf } = await lockedBackup();
    // age takes a passphrase only from a terminal, which `script` gives it.
    spawnSync('script', ['-qec', 'age --decrypt --output new.tailmark backup.age', '/dev/null'], {
      cwd: path('.'),
      input: `${PASSPHRASE}\n`,
      timeout: 20_000,
    });
    expect(logOf('new.tailmark')).toEqual(auditLog(db));
  },
);
