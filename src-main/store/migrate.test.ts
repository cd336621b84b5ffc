import { execFile, spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { makeFolder, removeFolder } from '#testing/folders';
import { killWhenStalled, STALL } from '#testing/stall';
import { nodeConfig } from '../../scripts/vite-config.mjs';
import { MIGRATIONS } from './schema';
import { allSettings, saveSetting } from './settings';
import { openWorkspace } from './workspace';

// Inside the project, from where the program finds SQLite.
const BUILT = resolve('.cache', 'migrating-process');
const PROGRAM = join(BUILT, 'program.mjs');

let folder: string;
let path: string;

beforeAll(async () => {
  const input = { program: resolve('testing', 'migrating-process.ts') };
  await build(nodeConfig(input, BUILT, { entryFileNames: '[name].mjs' }));
});
beforeEach(() => {
  folder = makeFolder();
  path = join(folder, 'team.tailmark');
});
afterEach(() => removeFolder(folder));

function makeWorkspace() {
  const db = openWorkspace(path, { create: true });
  saveSetting(db, 'kept', 1);
  db.close();
}

function settingsOf(file: string, ...steps: string[]) {
  const db = openWorkspace(file, { create: false, migrations: [...MIGRATIONS, ...steps] });
  try {
    return allSettings(db);
  } finally {
    db.close();
  }
}

const backups = () => readdirSync(folder).filter((name) => name.includes('.format-'));

it('backs up the old format first, and only when there is a migration', () => {
  makeWorkspace();
  expect(settingsOf(path)).toEqual({ kept: 1 });
  expect(backups()).toEqual([]);
  expect(settingsOf(path, 'DELETE FROM settings')).toEqual({});
  expect(backups().map((name) => settingsOf(join(folder, name)))).toEqual([{ kept: 1 }]);
});

it('undoes the earlier steps when a later one fails', () => {
  makeWorkspace();
  expect(() => settingsOf(path, 'DELETE FROM settings', 'NONSENSE')).toThrow(/syntax/);
  expect(settingsOf(path)).toEqual({ kept: 1 });
});

it('leaves the old format whole, and its backup, when the process is killed midway', async () => {
  makeWorkspace();
  await killWhenStalled(spawn(process.execPath, [PROGRAM, path, 'DELETE FROM settings', STALL]), path);
  expect(settingsOf(path)).toEqual({ kept: 1 });
  expect(backups().map((name) => settingsOf(join(folder, name)))).toEqual([{ kept: 1 }]);
});

it.each([
  ['create', () => {}, { once: 1 }],
  ['migrate', makeWorkspace, { kept: 1, once: 1 }],
])('runs each step once when several processes %s together', async (_, prepare, expected) => {
  prepare();
  const step = "INSERT INTO settings VALUES ('once', '1')";
  await Promise.all([1, 2, 3, 4].map(() => promisify(execFile)(process.execPath, [PROGRAM, path, step])));
  expect(settingsOf(path, step)).toEqual(expected);
});
