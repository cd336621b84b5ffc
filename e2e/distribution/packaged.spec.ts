// The smoke test of what `npm run package` made, on a copy outside the checkout.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { flipFuses, FuseV1Options as Fuse, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { _electron, expect, test } from '@playwright/test';
import { electronEnvironment, SANDBOX_FLAGS } from '#runtime/electron';
import { App } from '#e2e/app';
import { makeFolder, removeFolder } from '#testing/folders';
import { importFile } from '#e2e/import';
import { openPackaged, PACKAGE, UNPACKED } from '#e2e/packaged';
import { readPdf } from '#testing/pdf';
import { ecbFile } from '#testing/program';
import { expectMainJob } from './main-job';

test.describe.configure({ mode: 'serial' });

let folder: string;
let installed: string;

test.beforeAll(() => {
  folder = makeFolder();
  installed = join(folder, 'Program Files');
  cpSync(UNPACKED, installed, { recursive: true, verbatimSymlinks: true });
});
test.afterAll(() => removeFolder(folder));

test('it has its fuses set and its notices', async () => {
  const wire = await getCurrentFuseWire(join(installed, PACKAGE.executable));
  // The wire holds the characters 0 and 1.
  const isOn = (fuse: Fuse) => String.fromCharCode(wire[fuse]!) === '1';
  const off = [
    Fuse.RunAsNode,
    Fuse.EnableNodeOptionsEnvironmentVariable,
    Fuse.EnableNodeCliInspectArguments,
    Fuse.GrantFileProtocolExtraPrivileges,
  ];
  expect(off.filter(isOn)).toEqual([]);
  expect([Fuse.OnlyLoadAppFromAsar, Fuse.EnableEmbeddedAsarIntegrityValidation].map(isOn)).toEqual([
    true,
    true,
  ]);
  const notices = readFileSync(join(installed, PACKAGE.resources, 'third-party-notices.txt'), 'utf8');
  for (const name of ['svelte', 'echarts', 'better-sqlite3', '@fontsource/inter'])
    expect(notices).toContain(name);
});

test('its command line imports the ECB file and writes the PDF', async () => {
  const env = electronEnvironment({ TAILMARK_USER_DATA: join(folder, 'command profile') });
  await expectMainJob([join(installed, PACKAGE.launcher)], folder, env);
});

test('its window opens as shipped', async () => {
  const { page, close } = await openPackaged(installed, join(folder, 'window profile'));
  try {
    await expect(page.getByRole('table', { name: 'Deals that are short' })).toContainText(/EUR \d/);
  } finally {
    await close();
  }
});

test('its window imports the ECB file and writes the PDF', async () => {
  // Standing in for the system's file dialogs takes the inspector, so this copy gets that one fuse back.
  const executablePath = join(installed, PACKAGE.executable);
  await flipFuses(executablePath, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [Fuse.EnableNodeCliInspectArguments]: true,
  });
  const app = new App(folder);
  const env = electronEnvironment({ TAILMARK_USER_DATA: app.path('profile') });
  app.electron = await _electron.launch({ executablePath, args: SANDBOX_FLAGS, env, cwd: folder });
  try {
    app.page = await app.electron.firstWindow();
    app.page.setDefaultTimeout(240_000);
    await importFile(app, ecbFile(folder));
    await app.open('Stress factors');
    await app.button('Run').click();
    await expect(app.page.getByText(/^Run \d+: /)).toBeVisible({ timeout: 240_000 });
    const [[currency, ...factors]] = await app.table(/^Adopted stress factors/);
    const { text } = await readPdf(await app.exportRun('window.pdf'));
    for (const cell of [currency, ...factors]) expect(text).toContain(cell);
    expect(text).not.toContain('Federal Reserve');
  } finally {
    await app.electron.close();
  }
});
