import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { appCommand, electronEnvironment } from '#runtime/electron';
import { expect, test, type App } from '#e2e/app';
import { run, tailmark, tailmarkJson } from '#testing/program';
import { makeFolder, removeFolder } from '#testing/folders';
import { ask, catchMessages, chooseMenu, switching, windowTitle } from '#e2e/shell';

const note = (app: App, value: string) => ask(app.page, 'settings.set', { key: 'note', value });
const noteOf = async (app: App) => (await ask(app.page, 'settings.all')).note;

test('workspaces are made, backed up, restored and reopened from the menu', async ({ app }) => {
  const lastMessage = await catchMessages(app);

  await test.step('back up', async () => {
    await note(app, 'before');
    await app.willSave('backup.tailmark');
    await chooseMenu(app, 'back-up');
    await expect.poll(lastMessage).toContain('The workspace is backed up');
    await note(app, 'after');
  });

  await test.step('a file that is no workspace is neither opened nor replaced', async () => {
    const other = await app.willSave('letter.tailmark');
    writeFileSync(other, 'Dear committee');
    await app.willPick(other);
    await chooseMenu(app, 'open');
    await expect.poll(lastMessage).toContain('is not a Tailmark workspace');
    await chooseMenu(app, 'new');
    await expect.poll(lastMessage).toContain('exists already');
    expect(readFileSync(other, 'utf8')).toBe('Dear committee');
    expect(await noteOf(app)).toBe('after');
  });

  await test.step('new, with an edit sent as the old page goes', async () => {
    await app.page.evaluate(() =>
      addEventListener('pagehide', () =>
        Reflect.get(window, 'tailmark').invoke(0, 'settings.set', { key: 'note', value: 'last' }),
      ),
    );
    await app.willSave('R&D');
    await switching(app, () => chooseMenu(app, 'new'));
    expect(await windowTitle(app)).toBe('R&D.tailmark – Tailmark');
    expect(await noteOf(app)).toBeUndefined();
    expect(await ask(app.page, 'datasets.list')).toMatchObject([{ bundled: true }]);
  });

  await test.step('recent', async () => {
    await switching(app, () => chooseMenu(app, 'recent:0'));
    expect(await noteOf(app)).toBe('last');
  });

  await test.step('restore', async () => {
    await app.willPick(app.path('backup.tailmark'));
    await app.willSave('restored.tailmark');
    await switching(app, () => chooseMenu(app, 'restore'));
    expect(await noteOf(app)).toBe('before');
  });

  await test.step('a workspace whose file is renamed is saved anew', async () => {
    if (process.platform === 'win32') return;
    await note(app, 'unsaved');
    await app.willSave('rescued.tailmark');
    await switching(app, async () => renameSync(app.path('restored.tailmark'), app.path('moved.tailmark')));
    expect(await lastMessage()).toContain('renamed, moved or deleted');
    expect(await windowTitle(app)).toContain('rescued.tailmark');
    expect(await noteOf(app)).toBe('unsaved');
    expect(readFileSync(app.path('moved.tailmark'), 'latin1')).toContain('unsaved');
  });

  await test.step('a second start hands its file to the first', async () => {
    const { executablePath, args } = await appCommand(resolve('.'));
    const env = electronEnvironment({ TAILMARK_USER_DATA: app.path('profile') });
    await switching(app, () => run([executablePath, ...args, 'R&D.tailmark'], { cwd: app.folder, env }));
    expect(await windowTitle(app)).toContain('R&D.tailmark');
  });

  await test.step('About names the runtime', async () => {
    await chooseMenu(app, 'about');
    const version = await app.electron.evaluate(() => process.versions.electron);
    await expect.poll(lastMessage).toContain(`Electron ${version}`);
  });

  await test.step('the workspace, the theme and the size are remembered', async () => {
    await chooseMenu(app, 'theme:dark');
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1100, 700));
    await app.restart();
    const found = await app.electron.evaluate(({ BrowserWindow, nativeTheme }) => ({
      size: BrowserWindow.getAllWindows()[0].getSize(),
      dark: nativeTheme.shouldUseDarkColors,
    }));
    expect(found).toEqual({ size: [1100, 700], dark: true });
    expect(await windowTitle(app)).toContain('R&D.tailmark');
  });
});

test('the window shares its workspace with the command line, and its log tells nothing', async ({ app }) => {
  await test.step('the menu has the screens of the sidebar', async () => {
    const items = await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!
        .items.flatMap(({ submenu }) => submenu?.items ?? [])
        .filter(({ id }) => id?.startsWith('screen:'))
        .map(({ label }) => label),
    );
    const sidebar = await app.page
      .getByRole('navigation', { name: 'Screens' })
      .getByRole('button')
      .allInnerTexts();
    expect(sidebar.slice(0, items.length)).toEqual(items);
    await chooseMenu(app, 'screen:workbench');
    await expect(app.page.getByRole('heading', { level: 1 })).toHaveText('Workbench');
  });

  await test.step('a run that another process stores is announced', async () => {
    await app.page.evaluate(() => {
      const heard: string[] = [];
      Reflect.set(window, 'heard', heard);
      Reflect.get(window, 'tailmark').listen(({ type }: { type: string }) => heard.push(type));
    });
    await tailmark('stress', '--workspace', app.workspace, '--currency', 'NOK', '--method', 'historical');
    await expect.poll(() => app.page.evaluate('heard')).toContain('workspace-changed');
    const runs = await ask(app.page, 'runs.list', { kind: 'stress' });
    expect(runs.filter(({ description }) => description.includes('NOK'))).not.toEqual([]);
  });

  await test.step('a fault is logged without what it quotes', async () => {
    await expect(ask(app.page, 'tasks.run', { name: 'USD 1.23456', input: {} })).rejects.toThrow('1.23456');
    const log = app.path('profile/tailmark.log');
    expect(readFileSync(log, 'utf8')).toMatch(/Error during a request\n +at /);
    expect(readFileSync(log, 'utf8')).not.toMatch(/1\.23456|USD|NOK/);
    if (process.platform !== 'win32') expect(statSync(log).mode & 0o077).toBe(0);
  });
});

test('imports that start at once take turns', async () => {
  const folder = makeFolder();
  const into = ['--dataset', 'Rates', '--workspace', resolve(folder, 'new.tailmark')];
  const codes = ['USD', 'GBP', 'CHF', 'JPY'];
  await Promise.all(
    codes.map((code) => {
      const file = resolve(folder, `${code}.csv`);
      writeFileSync(file, `Date,EUR/${code}\n2024-01-15,1.10\n2024-01-16,1.11\n2024-01-17,1.12\n`);
      return tailmark('import', file, ...into);
    }),
  );
  const { datasets } = await tailmarkJson('datasets', ...into.slice(2));
  expect(datasets).toMatchObject([{ name: 'Rates', version: 4 }]);
  removeFolder(folder);
});

test('keeps workspaces on this computer, and dialogs in the last folder', async ({ app }) => {
  const lastMessage = await catchMessages(app);
  const suggestion = async (menu: string) => {
    const seen = await app.electron.evaluateHandle(({ dialog }) => {
      const paths: string[] = [];
      const cancel = async (_: unknown, options?: { defaultPath?: string }) => {
        paths.push(options?.defaultPath ?? '');
        return { canceled: true, filePath: '', filePaths: [] };
      };
      Object.assign(dialog, { showOpenDialog: cancel, showSaveDialog: cancel });
      return paths;
    });
    await chooseMenu(app, menu);
    await expect.poll(() => seen.jsonValue()).toHaveLength(1);
    return (await seen.jsonValue())[0];
  };
  mkdirSync(app.path('OneDrive - Bank'));
  const backup = await app.willSave('OneDrive - Bank/backup.tailmark');
  await chooseMenu(app, 'back-up');
  await expect.poll(lastMessage).toContain('The workspace is backed up');
  expect(await suggestion('open')).toBe(dirname(backup));
  expect(await suggestion('new')).not.toMatch(/OneDrive|Documents/);

  const synchronised = await app.willSave('OneDrive - Bank/team.tailmark');
  await chooseMenu(app, 'new');
  await expect.poll(lastMessage).toContain('team.tailmark is in a folder that OneDrive synchronises');
  expect(existsSync(synchronised)).toBe(false);

  const untouched = readFileSync(backup);
  await app.willPick(backup);
  await chooseMenu(app, 'open');
  await expect.poll(lastMessage).toContain('backup.tailmark is in a folder that OneDrive synchronises');
  expect(readFileSync(backup).equals(untouched)).toBe(true);

  await app.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
  });
  await switching(app, () => chooseMenu(app, 'new'));
  await app.restart();
  expect(await windowTitle(app)).toBe('team.tailmark – Tailmark');
});
