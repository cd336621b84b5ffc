import { mkdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, Menu, nativeTheme } from 'electron';
import { VERSION } from '#shared/version';
import { Pool } from '../jobs/pool';
import { runtimeDescription } from './about';
import { Desk } from './desk';
import { log, logFault } from './log';
import { installMenu } from './menu';
import { Preferences } from './preferences';
import { serveAppProtocol } from './protocol';
import { spawnUtilityProcess } from './utility-processes';
import { NOT_OPENED, offerSaveAs, openFirst, reporting } from './workspace-actions';

function logFailures(): void {
  process.on('uncaughtExceptionMonitor', (error) => logFault('the main process', error));
  app.on('child-process-gone', (_, { type, reason, exitCode }) => {
    // Cancelling a run ends its processes too, so this line is no sign of a fault by itself.
    if (reason !== 'clean-exit') log(`A ${type} process stopped: ${reason}, code ${exitCode}`);
  });
}

/** Opens `file`, or else the last workspace. A second start hands its file to the first, and ends. */
export async function openApplication(file: string | undefined): Promise<void> {
  const folder = app.getPath('userData');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  let asked = file && resolve(file);
  if (!app.requestSingleInstanceLock({ file: asked })) return app.quit();

  const pool = new Pool(spawnUtilityProcess);
  const desk: Desk = new Desk(
    pool,
    new Preferences(join(folder, 'preferences.json')),
    () => installMenu(desk),
    (otherwise) => offerSaveAs(desk, otherwise),
  );
  const handOver = (path: string | undefined): void => {
    if (!app.isReady()) asked = path ?? asked;
    else if (path) void reporting(desk, NOT_OPENED, () => desk.open(path, { create: false }));
    desk.show();
  };
  app.on('second-instance', (_event, _argv, _folder, data) => handOver((data as { file?: string }).file));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    handOver(path);
  });
  app.on('will-quit', () => pool.close());
  logFailures();
  // Spares Electron building a menu that would be replaced at once.
  Menu.setApplicationMenu(null);

  await app.whenReady();
  log(`Tailmark ${VERSION} started. ${runtimeDescription()}`);
  serveAppProtocol();
  nativeTheme.themeSource = desk.preferences.values.theme;
  const own = join(realpathSync(folder), 'workspace.tailmark');
  const first = asked ?? desk.preferences.values.recent[0] ?? own;
  await openFirst(desk, first, { create: first === own });
}
