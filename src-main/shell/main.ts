import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { Pool } from '../jobs/pool';
import { ensureSample } from '../services/datasets';
import { openWorkspace } from '../store/workspace';
import { serveRequests } from './ipc';
import { printFile, printPdf } from './print';
import { declareAppProtocol, serveAppProtocol } from './protocol';
import { spawnUtilityProcess } from './utility-processes';
import { createWindow } from './window';

function openApplication(): void {
  mkdirSync(app.getPath('userData'), { recursive: true });
  const db = openWorkspace(join(app.getPath('userData'), 'workspace.tailmark'), { create: true });
  const pool = new Pool(spawnUtilityProcess);
  const window = createWindow();
  serveRequests(window, () => ({ db, pool, printPdf }));
  pool.warm();
  ensureSample(db);
  window.on('closed', () => app.quit());
  app.on('will-quit', () => {
    pool.close();
    db.close();
  });
}

async function start(): Promise<void> {
  if (process.env.TAILMARK_USER_DATA) app.setPath('userData', process.env.TAILMARK_USER_DATA);
  declareAppProtocol();
  // Closing the hidden print window must not end the application.
  app.on('window-all-closed', () => undefined);
  await app.whenReady();
  serveAppProtocol();
  const folder = app.commandLine.getSwitchValue('print-job');
  if (!folder) return openApplication();
  await printFile(join(folder, 'report.json'), join(folder, 'report.pdf'));
  app.exit(0);
}

start().catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
