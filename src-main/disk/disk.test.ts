import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '#shared/errors';
import { makeFolder, removeFolder } from '#testing/folders';
import { replaceFile } from '../export/write-file';
import { hasRight } from './access';
import { unsafePlaceOf, type Machine } from './location';
import { renamePatiently, renamePatientlySync } from './rename';

const failure = (code: string, message = code) => Object.assign(new Error(message), { code });

function folderForTest() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}

describe.each([
  renamePatiently,
  async (...args: Parameters<typeof renamePatientlySync>) => renamePatientlySync(...args),
])('renaming', (renaming) => {
  const failing = (...codes: string[]) =>
    vi.fn(() => {
      if (codes.length > 0) throw failure(codes.shift()!);
    });

  it('waits on Windows for a scanner to let go', async () => {
    const rename = failing('EPERM', 'EBUSY', 'EACCES');
    await renaming('a', 'b', { platform: 'win32', rename });
    expect(rename).toHaveBeenCalledTimes(4);
  });

  it.each([
    ['win32', 'ENOENT'],
    ['linux', 'EPERM'],
  ] as const)('gives up at once on %s after %s', async (platform, code) => {
    await expect(renaming('a', 'b', { platform, rename: failing(code) })).rejects.toThrow(code);
  });
});

it('tries its rights on Windows, and leaves nothing behind', () => {
  const folder = folderForTest();
  writeFileSync(join(folder, 'team.tailmark'), 'kept');
  expect(hasRight(join(folder, 'team.tailmark'), 'write', 'win32')).toBe(true);
  expect(hasRight(folder, 'add files', 'win32')).toBe(true);
  expect(hasRight(join(folder, 'gone'), 'add files', 'win32')).toBe(false);
  expect(readdirSync(folder)).toEqual(['team.tailmark']);
});

it('blames a full disk on no input, and never names the temporary file', async () => {
  const path = join(folderForTest(), 'paper.pdf');
  const after = (code: string) =>
    replaceFile(path, (temporary) => Promise.reject(failure(code, `no ${temporary}`))).catch(
      (error) => error,
    );
  expect(await after('ENOSPC')).not.toBeInstanceOf(InputError);
  expect(await after('EACCES')).toBeInstanceOf(InputError);
  expect((await after('OTHER')).message).toBe(`no ${path}`);
});

describe('where a workspace lies', () => {
  const machine = (platform: NodeJS.Platform, rest: Partial<Machine>): Machine => ({
    platform,
    env: {},
    home: '/Users/ana',
    exists: () => false,
    realPath: (path) => path,
    fileSystemOf: () => 0xef53,
    mounts: () => '',
    ...rest,
  });
  const windows = machine('win32', {
    env: { OneDriveCommercial: 'D:\\Sync' },
    realPath: (path) => path.replace(/^Z:/, '\\\\files\\ratings'),
  });
  const mac = machine('darwin', {
    exists: (path) => path.endsWith('CloudDocs/Documents'),
    mounts: () =>
      '/dev/disk3s1 on / (apfs, local)\n//ana@files/Risk on /Volumes/Risk team (smbfs, nodev, mounted by ana)\n',
  });
  const linux = machine('linux', { fileSystemOf: (path) => (path.startsWith('/mnt') ? 0xff534d42 : 0xef53) });

  it.each([
    ['\\\\files\\ratings', 'network', windows],
    ['\\\\?\\UNC\\files\\ratings', 'network', windows],
    ['Z:', 'network', windows],
    ['C:\\Users\\ana\\OneDrive - Bank AG\\Documents', 'OneDrive', windows],
    ['d:\\sync\\Q1', 'OneDrive', windows],
    ['C:\\Users\\ana\\Dropbox (Bank)', 'Dropbox', windows],
    ['C:\\Users\\ana\\iCloudDrive', 'iCloud', windows],
    ['/Volumes/Risk team', 'network', mac],
    ['/Users/ana/Documents', 'iCloud', mac],
    ['/Users/ana/Library/Mobile Documents/com~apple~CloudDocs', 'iCloud', mac],
    ['/Users/ana/Library/CloudStorage/OneDrive-Bank', 'OneDrive', mac],
    ['/Users/ana/Library/CloudStorage/Box-Box', 'cloud', mac],
    ['/mnt/share', 'network', linux],
  ])('%s is unsafe: %s', (folder, place, on) => {
    expect(unsafePlaceOf(`${folder}/team.tailmark`, on)).toContain(place);
  });

  it.each([
    ['C:\\Users\\ana', windows],
    ['\\\\?\\C:\\Users\\ana', windows],
    ['D:\\Synced reports', windows],
    ['/Users/ana/Desktop', mac],
    ['/Volumes/Risk team 2', mac],
    ['/home/ana/dropbox notes', linux],
  ])('%s is local', (folder, on) => {
    expect(unsafePlaceOf(`${folder}/team.tailmark`, on)).toBeUndefined();
  });

  it('finds the real place of a file that does not exist yet', () => {
    expect(unsafePlaceOf(join(folderForTest(), 'team.tailmark'))).toBeUndefined();
  });
});
