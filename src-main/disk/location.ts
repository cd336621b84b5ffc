import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync, statfsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';

/** What must be asked of the operating system to tell where a file really lies. */
export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  home: string;
  exists(path: string): boolean;
  /** With links followed. On Windows, a mapped drive's letter gives way to its share. */
  realPath(path: string): string;
  /** Linux's number for the file system. */
  fileSystemOf(path: string): number;
  /** What macOS's `mount` prints. */
  mounts(): string;
}

/** The file need not exist yet. */
function nearest<Value>(path: string, ask: (path: string) => Value, otherwise: Value): Value {
  try {
    return ask(existsSync(path) ? path : dirname(path));
  } catch {
    return otherwise;
  }
}

const THIS_MACHINE: Machine = {
  platform: process.platform,
  env: process.env,
  home: homedir(),
  exists: existsSync,
  realPath: (path) =>
    nearest(
      path,
      (found) => join(realpathSync.native(found), found === path ? '' : basename(path)),
      resolve(path),
    ),
  fileSystemOf: (path) => nearest(path, (found) => statfsSync(found).type, 0),
  mounts: () => nearest('/sbin/mount', (mount) => execFileSync(mount, { encoding: 'utf8' }), ''),
};

/** NFS, SMB, CIFS, SMB 2 and AFS, from statfs(2). */
const LINUX_NETWORKS = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f];

/** By the names that their programs give to the folders which they keep in step. */
const SERVICES: [name: string, folder: RegExp][] = [
  ['OneDrive', /\/onedrive( ?-[^/]+)?\//],
  ['iCloud', /\/(icloud ?drive|library\/mobile documents)\//],
  ['Dropbox', /\/([^/]+ )?dropbox( \([^/]+\)|-[^/]+)?\//],
  ['Google Drive', /\/(google ?drive(-[^/]+)?|my drive|shared drives)\//],
  ['a cloud service', /\/library\/cloudstorage\//],
];

const comparable = (path: string): string => path.replaceAll('\\', '/').toLowerCase();

const isWithin = (path: string, folder: string): boolean =>
  `${comparable(path)}/`.startsWith(`${comparable(folder).replace(/\/$/, '')}/`);

function isOnNetwork(path: string, machine: Machine): boolean {
  // \\?\C:\ is the long form of a local path, and \\?\UNC\ that of a share.
  if (machine.platform === 'win32') return /^\/\/(?![?.]\/(?!unc\/))/.test(comparable(path));
  if (machine.platform !== 'darwin') return LINUX_NETWORKS.includes(machine.fileSystemOf(path) >>> 0);
  const shares = machine.mounts().matchAll(/ on (.+) \((?:smbfs|nfs|afpfs|webdav)\b/g);
  return [...shares].some(([, folder]) => isWithin(path, folder));
}

function serviceOf(path: string, { platform, env, home, exists }: Machine): string | undefined {
  const oneDrives = [env.OneDrive, env.OneDriveCommercial, env.OneDriveConsumer];
  if (oneDrives.some((folder) => folder && isWithin(path, folder))) return 'OneDrive';
  // With "Desktop & Documents Folders" on, both keep their paths, and iCloud Drive gains a link to each.
  const isInICloud = (name: string): boolean =>
    isWithin(path, `${home}/${name}`) &&
    exists(`${home}/Library/Mobile Documents/com~apple~CloudDocs/${name}`);
  if (platform === 'darwin' && ['Desktop', 'Documents'].some(isInICloud)) return 'iCloud';
  return SERVICES.find(([, folder]) => folder.test(`${comparable(path)}/`))?.[0];
}

/** Where `path` lies, if SQLite's log is not safe there: "on a network drive". */
export function unsafePlaceOf(path: string, machine: Machine = THIS_MACHINE): string | undefined {
  const real = machine.realPath(path);
  if (isOnNetwork(real, machine)) return 'on a network drive';
  const service = serviceOf(real, machine);
  return service && `in a folder that ${service} synchronises`;
}

export const WHY_LOCAL =
  'A workspace can be damaged there, or lose its latest changes. Keep it on this computer, and share backups.';
