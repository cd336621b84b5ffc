import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { InputError } from '#shared/errors';
import { makeFolder, removeFolder } from '#testing/folders';
import { backUpWorkspace, restoreWorkspace } from '../services/backups';
import { ensureSample } from '../services/datasets';
import { openDatabase } from './binding';
import { listDatasets } from './datasets';
import { MIGRATIONS } from './schema';
import { allSettings, saveSetting } from './settings';
import { loadSnapshot } from './snapshots';
import { foreignWrites, inTransaction, openWorkspace, type Db } from './workspace';

let folder: string;
let path: string;
let opened: Db[];

beforeEach(() => {
  folder = makeFolder();
  path = join(folder, "Zoë's rates; 100%.tailmark");
  opened = [];
});

afterEach(() => {
  for (const db of opened) db.close();
  removeFolder(folder);
});

function open(file = path, migrations = MIGRATIONS) {
  opened.push(openWorkspace(file, { create: true, migrations }));
  return opened.at(-1)!;
}

function makeWorkspace() {
  const db = open();
  saveSetting(db, 'kept', 'x'.repeat(50_000));
  db.close();
}

const modeOf = (file: string) => statSync(file).mode & 0o777;
const contents = () =>
  readdirSync(folder)
    .filter((name) => !name.endsWith('-shm'))
    .map((name) => [name, modeOf(join(folder, name)), readFileSync(join(folder, name), 'base64')]);

function expectRefusedUntouched(reason: RegExp) {
  const before = contents();
  for (const create of [false, true]) {
    expect(() => openWorkspace(path, { create })).toThrow(InputError);
    expect(() => openWorkspace(path, { create })).toThrow(reason);
  }
  expect(contents()).toEqual(before);
}

describe('a file that is refused untouched', () => {
  it('is read-only', () => {
    makeWorkspace();
    chmodSync(path, 0o444);
    expectRefusedUntouched(/is read-only/);
  });

  it('has a damaged page', () => {
    makeWorkspace();
    writeFileSync(path, readFileSync(path).fill(0xff, 3 * 4096, 4 * 4096));
    expectRefusedUntouched(/is damaged/);
  });

  it('was cut short', () => {
    makeWorkspace();
    truncateSync(path, statSync(path).size - 5 * 4096);
    expectRefusedUntouched(/is damaged/);
  });

  it('is no database', () => {
    writeFileSync(path, 'Date,USD\n2024-01-02,1.1\n');
    expectRefusedUntouched(/is not a Tailmark workspace/);
  });

  it("is another program's database", () => {
    openDatabase(path).exec('CREATE TABLE runs (id); PRAGMA user_version = 1').close();
    expectRefusedUntouched(/is not a Tailmark workspace/);
  });

  it('has a newer format', () => {
    open(path, [...MIGRATIONS, 'CREATE TABLE later (id)']).close();
    expectRefusedUntouched(/newer Tailmark/);
  });

  it('has a newer format in the log that a crash left', () => {
    const live = join(folder, 'live.tailmark');
    open(live).pragma('user_version = 99');
    for (const ending of ['', '-wal']) copyFileSync(live + ending, path + ending);
    opened[0].close();
    expectRefusedUntouched(/its format is 99/);
  });
});

it('names the cause when there is no file to open', () => {
  expect(() => openWorkspace(path, { create: false })).toThrow(/There is no workspace at/);
  expect(() => open(join(folder, 'absent', 'a.tailmark'))).toThrow(/its folder does not exist/);
  mkdirSync(path);
  expect(() => open()).toThrow(/is a folder/);
});

it.skipIf(process.platform === 'win32')('lets only the owner read any file of a workspace', async () => {
  makeWorkspace();
  chmodSync(path, 0o644);
  const db = open(path, [...MIGRATIONS, 'CREATE TABLE later (id)']);
  await backUpWorkspace(db, join(folder, 'backup.tailmark'));
  open(join(folder, 'new.tailmark')).close();
  expect(readdirSync(folder).map((name) => modeOf(join(folder, name)))).toEqual(Array(6).fill(0o600));
});

it('keeps what it had when the disk fills, and goes on when there is room', () => {
  makeWorkspace();
  const db = open();
  db.pragma(`max_page_count = ${Number(db.pragma('page_count', { simple: true })) + 100}`);
  expect(() => ensureSample(db)).toThrow(/the disk is full/);
  expect(listDatasets(db)).toEqual([]);
  expect(db.prepare('SELECT count(*) FROM series').pluck().get()).toBe(0);
  expect(allSettings(db)).toHaveProperty('kept');
  db.pragma('max_page_count = 1000000');
  ensureSample(db);
  expect(listDatasets(db)).toHaveLength(1);
});

it('refuses to compute on rates in which one bit has changed', () => {
  const db = open();
  ensureSample(db);
  const [{ source }] = listDatasets(db);
  expect(loadSnapshot(db, source.hash).series).not.toEqual([]);
  const rates = db.prepare<[], Buffer>('SELECT rates FROM series WHERE rowid = 1').pluck().get()!;
  rates[805] ^= 1;
  db.prepare('UPDATE series SET rates = ? WHERE rowid = 1').run(rates);
  expect(() => loadSnapshot(db, source.hash)).toThrow(/rates are damaged/);
});

describe('two connections', () => {
  it("notice each other's writes, and not their own", () => {
    const [one, other] = [open(), open()];
    const before = foreignWrites(one);
    saveSetting(one, 'mine', 1);
    expect(foreignWrites(one)).toBe(before);
    saveSetting(other, 'theirs', 2);
    expect(foreignWrites(one)).not.toBe(before);
    expect(allSettings(one)).toEqual({ mine: 1, theirs: 2 });
  });

  it('say so when one holds the lock too long', () => {
    const [one, other] = [open(), open()];
    other.pragma('busy_timeout = 0');
    inTransaction(one, () => {
      expect(() => inTransaction(other, () => 0)).toThrow(/another program is writing/);
    });
  });
});

describe('a backup', () => {
  it('is restored as a new workspace, even when read-only, and later work is kept too', async () => {
    const [backup, restored] = [join(folder, 'backup.tailmark'), join(folder, 'restored.tailmark')];
    const db = open();
    saveSetting(db, 'when', 'before');
    await backUpWorkspace(db, backup);
    saveSetting(db, 'when', 'after');
    chmodSync(backup, 0o444);
    await restoreWorkspace(backup, restored);
    expect(allSettings(open(restored))).toEqual({ when: 'before' });
    expect(allSettings(db)).toEqual({ when: 'after' });
  });

  it('replaces no workspace in use, and restoring replaces no file', async () => {
    const backup = join(folder, 'backup.tailmark');
    const db = open();
    await expect(backUpWorkspace(db, path)).rejects.toThrow(/in use/);
    await backUpWorkspace(db, backup);
    await expect(restoreWorkspace(backup, path)).rejects.toThrow(/exists already/);
  });

  it('replaces only an earlier backup of the same workspace, which has not been worked in', async () => {
    const [backup, other] = ['backup', 'other'].map((name) => join(folder, `${name}.tailmark`));
    const db = open();
    const theirs = openWorkspace(other, { create: true });
    await backUpWorkspace(theirs, backup);
    theirs.close();
    for (const file of [other, backup]) {
      const bytes = readFileSync(file);
      await expect(backUpWorkspace(db, file)).rejects.toThrow(/not a backup of this workspace/);
      expect(readFileSync(file).equals(bytes)).toBe(true);
    }
    rmSync(backup);
    await backUpWorkspace(db, backup);
    await backUpWorkspace(db, backup);
    open(backup).close();
    await expect(backUpWorkspace(db, backup)).rejects.toThrow(/not a backup of this workspace/);
  });

  it('that is damaged restores nothing', async () => {
    makeWorkspace();
    truncateSync(path, 3 * 4096);
    await expect(restoreWorkspace(path, join(folder, 'restored.tailmark'))).rejects.toThrow(/damaged/);
    expect(readdirSync(folder)).toHaveLength(1);
  });
});
