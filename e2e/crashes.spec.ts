import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { createIdentity } from '#main/signing/keys';
import { enrol } from '#main/store/team';
import { dealOf } from '#testing/book';
import { openWorkspace } from '#main/store/workspace';
import { expect, test, type App } from '#e2e/app';
import { execute } from '#e2e/sql';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI, ecbFile, run, tailmark, tailmarkJson } from '#testing/program';
import { ask } from '#e2e/shell';
import { killWhenStalled, STALL } from '#testing/stall';

const PASSPHRASE = 'seven quiet harbour lanterns';
const QUICK_STUDY = ['--currency', 'USD', '--method', 'historical'];

/** Every row of every table. Opening the workspace also checks its pages. */
function contentOf(workspace: string) {
  const db = openWorkspace(workspace, { create: false });
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const content = serialize(tables.map((table) => db.prepare(`SELECT * FROM ${table}`).all()));
  db.close();
  return createHash('sha256').update(content).digest('hex');
}

test.describe('the command line', () => {
  let folder: string;
  let workspace: string;
  let commands: Record<string, string[]>;

  test.beforeEach(() => {
    folder = makeFolder();
    workspace = join(folder, 'team.tailmark');
    openWorkspace(workspace, { create: true }).close();
    commands = {
      import: ['import', ecbFile(folder), '--workspace', workspace],
      run: ['stress', ...QUICK_STUDY, '--workspace', workspace],
    };
  });
  test.afterEach(() => removeFolder(folder));

  async function killThenRepeat(args: string[]) {
    const before = contentOf(workspace);
    // The audit entry is written last, in the same transaction as the work.
    execute(workspace, `CREATE TRIGGER stall AFTER INSERT ON audit_log BEGIN ${STALL} END`);
    const env = { ...process.env, TAILMARK_PASSPHRASE: PASSPHRASE };
    await killWhenStalled(spawn(process.execPath, [CLI, ...args], { stdio: 'ignore', env }), workspace);
    expect(contentOf(workspace), args.join(' ')).toBe(before);
    execute(workspace, 'DROP TRIGGER stall');
    await run([process.execPath, CLI, ...args], { env });
    expect(contentOf(workspace)).not.toBe(before);
  }

  test('killed as it stores any step of a quarter, leaves the workspace as it was', async () => {
    const file = (name: string, content: object) => {
      writeFileSync(join(folder, name), JSON.stringify(content));
      return join(folder, name);
    };
    const policy = file('policy.json', { currencies: ['USD'], method: 'historical', horizons: [1, 3] });
    const book = file('book.json', { deals: [dealOf({ name: 'Alder' })] });
    const here = ['--workspace', workspace];
    await killThenRepeat(commands.import);
    await killThenRepeat(commands.run);
    await killThenRepeat(['policy', 'save', policy, '--reason', 'The first', ...here]);
    await killThenRepeat(['grid', 'build', ...here]);
    await killThenRepeat(['book', book, '--import', ...here]);

    const [zoe, ake] = ['Zoë Adler', 'Åke Berg'].map((name) => {
      const { identity, text } = createIdentity(name, PASSPHRASE);
      const db = openWorkspace(workspace, { create: false });
      enrol(db, identity);
      db.close();
      writeFileSync(join(folder, name), text);
      return ['--identity', join(folder, name), ...here];
    });
    const { checks } = await tailmarkJson('grid', 'show', '2', ...here);
    const blocking = checks.filter((check: { blocking: boolean }) => check.blocking);
    const waivers = blocking.flatMap(({ code }: { code: string }) => ['--waive', `${code}=Accepted`]);
    await killThenRepeat(['grid', 'submit', '2', ...waivers, ...zoe]);
    await killThenRepeat([
      'grid',
      'approve',
      '2',
      '--effective',
      '2026-01-01',
      '--reference',
      'RC-1',
      ...ake,
    ]);
    expect(await tailmark('verify', '1', ...here)).toContain('matches');
    await tailmark('log', 'verify', ...here);
  });

  test('ends quietly on a closed pipe, and with exit code 1 when its output has no room', async () => {
    test.skip(process.platform !== 'linux', 'Only Linux has /dev/full.');
    const shell = (script: string) => run(['bash', '-c', script, 'bash', process.execPath, CLI]);
    expect(await shell('set -o pipefail; { "$@" rates --format csv | head -1; }')).toMatch(/^date.*\n$/);
    await expect(shell('"$@" rates --format csv >/dev/full')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^tailmark: The output is incomplete: the disk is full.\n(?! +at )/),
    });
    // As the packaged command does on Windows.
    const diverted = join(folder, 'output');
    expect(await shell(`TAILMARK_OUTPUT='${diverted}' "$@" rates --format csv`)).toBe('');
    expect(readFileSync(diverted, 'utf8')).toMatch(/^date/);
  });

  test('on a disk with no more room, says so and leaves the workspace as it was', async () => {
    test.skip(
      process.platform === 'win32',
      'Windows has no limit on the size of a file that a test can set.',
    );
    const before = contentOf(workspace);
    const limited = ['sh', '-c', 'ulimit -f 100 && exec "$@"', 'sh', process.execPath, CLI];
    await expect(run([...limited, ...commands.import])).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Nothing was saved to .*: the disk is full/),
    });
    expect(contentOf(workspace)).toBe(before);
  });

  test('run several times at once on one workspace, stores every run', async () => {
    await Promise.all([1, 2, 3].map(() => tailmark(...commands.run)));
    expect((await tailmarkJson('runs', '--workspace', workspace)).runs).toHaveLength(3);
  });
});

/** Playwright's handle on a page does not outlive that page's process. */
function inPage<Value>(app: App, script: string): Promise<Value> {
  return app.electron.evaluate(({ BrowserWindow }, script) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    return webContents.isCrashed() || webContents.isLoading() ? null : webContents.executeJavaScript(script);
  }, script);
}

test('the window carries on when any of its processes is killed', async ({ app }) => {
  await app.open('Transactions');
  const [{ source }] = await ask(app.page, 'datasets.list');
  const typed = `[...document.querySelectorAll('input')].map((input) => input.value)`;

  await test.step('the computing processes, during a run', async () => {
    const options = { currencies: ['USD', 'GBP'], horizons: [1], methods: ['bestfit'], paths: 200_000 };
    // Killed as the run first reports progress, so it cannot have finished.
    const pids = await app.electron.evaluateHandle(({ app, BrowserWindow }) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      const { send } = webContents;
      const pids: number[] = [];
      webContents.send = () => {
        webContents.send = send;
        for (const { pid, name } of app.getAppMetrics()) {
          if (name === 'Tailmark computation' && process.kill(pid, 'SIGKILL')) pids.push(pid);
        }
      };
      return pids;
    });
    const { id } = await ask(app.page, 'runs.start', {
      kind: 'stress',
      options,
      sources: [source],
      store: true,
    });
    expect((await pids.jsonValue()).length).toBeGreaterThan(1);
    expect(await ask(app.page, 'runs.verify', { id: id! })).toMatchObject({ matches: true });
  });

  await test.step('the main process, during a write, with an edit unsaved', async () => {
    await app.field('Name').first().fill('Not saved yet');
    await expect
      .poll(async () => JSON.stringify(await ask(app.page, 'settings.all')))
      .toContain('Not saved yet');
    execute(app.workspace, `CREATE TRIGGER stall AFTER INSERT ON documents BEGIN ${STALL} END`);
    ask(app.page, 'documents.save', { kind: 'note', name: 'Half', body: 1 }).catch(() => undefined);
    await killWhenStalled(app.electron.process(), app.workspace);
    await app.launch();
    await expect(app.field('Name').first()).toHaveValue('Not saved yet');
    expect(await ask(app.page, 'documents.list', { kind: 'note' })).toEqual([]);
    expect(await ask(app.page, 'runs.list', { kind: 'stress' })).toHaveLength(1);
  });

  await test.step('the page, with that edit still unsaved', async () => {
    const crashed = app.page.waitForEvent('crash');
    await app.electron.evaluate(({ BrowserWindow }) => {
      process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL');
    });
    await crashed;
    await expect.poll(() => inPage(app, typed)).toContain('Not saved yet');
  });
});
