import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI } from '#testing/program';

let folder: string;
test.beforeEach(() => (folder = makeFolder()));
test.afterEach(() => removeFolder(folder));

/** Runs a command in the test's folder, after writing `files` there. */
function tailmark(command: string, files: Record<string, string> = {}) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return spawnSync(process.execPath, [CLI, ...command.split(' ')], { cwd: folder, encoding: 'utf8' });
}

test('rates prints the quotes in order, and reports a skipped cell with its line', () => {
  const { status, stdout, stderr } = tailmark('rates wide.csv yen.csv --pair USD/JPY --format csv', {
    'wide.csv': 'Date,EURUSD,EURGBP\n2024-01-16,1.0882,0\n2024-01-15,1.0945,0.86075\n',
    'yen.csv': 'Date;Value\n15.01.2024;145,71\n',
  });
  expect(status).toBe(0);
  expect(stdout.split('\n')).toEqual([
    'date,base,currency,rate',
    '2024-01-15,EUR,GBP,0.86075',
    '2024-01-15,EUR,USD,1.0945',
    '2024-01-16,EUR,USD,1.0882',
    '2024-01-15,USD,JPY,145.71',
    '',
  ]);
  expect(stderr).toBe(
    'wide.csv: Skipped on line 2: "0" for EUR/GBP is not above zero, so it is not a rate.\n',
  );
});

test("import names the flag that it needs, and then takes next quarter's file unattended", () => {
  const refused = tailmark('import q1.csv --workspace w.tailmark', {
    'q1.csv': 'Date,USD\n27/03/2024,1.0816\n28/03/2024,1.0811\n',
  });
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  expect(refused.stderr).toMatch(/^tailmark: q1.csv: .*--quoted-per/);
  expect(existsSync(join(folder, 'w.tailmark'))).toBe(false);

  expect(tailmark('import q1.csv --workspace w.tailmark --quoted-per EUR --dataset Desk').status).toBe(0);
  const next = tailmark('import q2.csv --workspace w.tailmark --format json', {
    'q2.csv': 'Date,USD\n02/04/2024,1.0749\n03/04/2024,1.0783\n',
  });
  expect(JSON.parse(next.stdout)).toMatchObject({
    dataset: { name: 'Desk', version: 2 },
    status: 'extended',
    added: 2,
    revised: 0,
  });

  expect(JSON.parse(tailmark('rates --workspace w.tailmark --format json').stdout).series).toMatchObject([
    { base: 'EUR', currency: 'USD', count: 4, first: '2024-03-27', last: '2024-04-03', findings: [] },
  ]);
  expect(JSON.parse(tailmark('datasets --workspace w.tailmark --format json').stdout).datasets).toMatchObject(
    [{ name: 'Desk', version: 2 }],
  );
});
