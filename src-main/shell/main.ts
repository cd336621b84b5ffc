import { join, resolve } from 'node:path';
import { app } from 'electron';
import { hasDisplay } from '#runtime/electron';
import { openApplication } from './application';
import { launchOf } from './arguments';
import { lockDown } from './lockdown';
import { printFile } from './print';
import { declareAppProtocol, serveAppProtocol } from './protocol';

/** The packaged program is its own command line, since its fuses forbid running it as Node. */
async function runCommand(args: string[]): Promise<void> {
  const { runCommandLine } = await import('../cli/program');
  app.exit(await runCommandLine(args));
}

async function printJob(folder: string): Promise<void> {
  await app.whenReady();
  serveAppProtocol();
  await printFile(join(folder, 'report.json'), join(folder, 'report.pdf'));
  app.exit(0);
}

async function start(): Promise<void> {
  if (process.env.TAILMARK_USER_DATA) app.setPath('userData', resolve(process.env.TAILMARK_USER_DATA));
  lockDown();
  declareAppProtocol();
  // Closing the hidden print window must not end the application.
  app.on('window-all-closed', () => undefined);

  const launch = launchOf(process.argv, Boolean(process.defaultApp));
  if (launch.kind === 'window' && hasDisplay()) return openApplication(launch.file);
  app.dock?.hide();
  if (launch.kind === 'print') return printJob(launch.folder);
  if (launch.kind === 'command') return runCommand(launch.args);
  console.error('tailmark: there is no display for the window. "tailmark --help" lists the commands.');
  app.exit(2);
}

start().catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
