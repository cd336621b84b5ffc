import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { ecbFile, expectRefusal, run, tailmark, tailmarkJson } from '#testing/program';

const POLICY = {
  currencies: ['USD', 'GBP', 'AED'],
  ratings: ['AAA', 'AA'],
  horizons: [1, 3],
  method: 'historical',
  rules: [{ kind: 'proxy', currencies: ['AED'], like: 'USD', addOn: 0.1, reason: '=Pegged to the dollar' }],
};
const KEY = 'EUR|GBP|depreciation|AA|3';

let folder: string;
const path = (name: string) => join(folder, name);
const inWorkspace = (...args: string[]) => [...args, '--workspace', path('team.tailmark')];
const gbp = ({ cells }) =>
  cells.find((cell) => ['EUR', cell.currency, cell.side, cell.rating, cell.horizon].join('|') === KEY).factor;
let grids: { id: number; hash: string; cells: object[] }[];

test.describe.configure({ mode: 'serial' });
test.afterAll(() => removeFolder(folder));
test.beforeAll(async () => {
  folder = makeFolder();
  writeFileSync(path('policy.json'), JSON.stringify(POLICY));
  const first = await tailmarkJson(
    ...inWorkspace('grid', 'build', path('policy.json'), '--data', ecbFile(folder), '--to', '2008-06-30'),
  );
  const rules = [
    ...POLICY.rules,
    { kind: 'at-most', currencies: ['GBP'], factor: 0.6, reason: 'Referendum' },
  ];
  writeFileSync(
    path('next.json'),
    JSON.stringify({ ...POLICY, currencies: ['JPY', ...POLICY.currencies], rules }),
  );
  await tailmark(...inWorkspace('policy', 'save', path('next.json'), '--reason', 'The yen joins'));
  grids = [
    first,
    await tailmarkJson(...inWorkspace('grid', 'build', '--data', ecbFile(folder), '--to', '2016-06-30')),
  ];
});

test('grids are built, listed, verified, compared and published', async () => {
  expect(await tailmarkJson(...inWorkspace('grid', 'list'))).toMatchObject({
    grids: grids.toReversed().map(({ id, hash }) => ({ id, hash, status: 'draft', effective: null })),
  });
  expect(await tailmarkJson(...inWorkspace('verify', '2'))).toMatchObject({ matches: true });
  writeFileSync(path('first.json'), JSON.stringify(grids[0]));
  const { changes } = await tailmarkJson(...inWorkspace('grid', 'compare', path('first.json'), '2'));
  const moved = changes.find(
    ({ currency, side, horizon }) => currency === 'GBP' && side === 'depreciation' && horizon === 3,
  );
  expect(moved).toMatchObject({
    before: gbp(grids[0]),
    after: 0.6,
    causes: { revisedData: 0, method: 0, unexplained: 0 },
  });
  expect(moved.causes.rules).toBeLessThan(-0.1);

  await tailmark(...inWorkspace('grid', 'publish', '2', '--out', path('factors.csv')));
  const [header, ...rows] = readFileSync(path('factors.csv'), 'utf8').trim().split('\n');
  expect(header).toBe('key,base,currency,side,rating,horizon,factor,model,source,version,effective,status');
  expect(rows.filter((row) => row.endsWith(',2,,draft'))).toHaveLength(32);
  expect(await tailmarkJson(...inWorkspace('grid', 'compare', '2', path('factors.csv')))).toMatchObject({
    changes: [],
  });

  writeFileSync(path('wide.csv'), 'Currency,1M,3M\nGBP,0.9,0.8');
  await expectRefusal(
    tailmark(...inWorkspace('grid', 'import', path('wide.csv'), '--base', 'EUR', '--rating', 'AA')),
    '--side',
  );
  await expectRefusal(
    tailmark(...inWorkspace('grid', 'publish', '--out', path('none.csv'))),
    'no approved grid',
  );
});

test('a lookup written against one quarter’s file gives the next quarter’s value in LibreOffice', async () => {
  test.skip(spawnSync('soffice', ['--version']).status !== 0, 'Needs LibreOffice.');
  const published = path('Factors.xlsx');
  for (const grid of grids) {
    await tailmark(...inWorkspace('grid', 'publish', String(grid.id), '--out', published));
    // With no window, LibreOffice follows no link to another file, so the model's sheet is put in front of the published ones.
    const workbook = XLSX.read(readFileSync(published));
    workbook.Sheets.Model = { '!ref': 'A1', A1: { t: 'n', f: `VLOOKUP("${KEY}",TailmarkFactors,7,FALSE)` } };
    workbook.SheetNames.unshift('Model');
    writeFileSync(path('model.xlsx'), XLSX.write(workbook, { type: 'buffer' }));
    await run([
      'soffice',
      `-env:UserInstallation=${pathToFileURL(path('office'))}`,
      '--headless',
      '--convert-to',
      'csv',
      '--outdir',
      folder,
      path('model.xlsx'),
    ]);
    expect(Number(readFileSync(path('model.csv'), 'utf8'))).toBe(gbp(grid));
  }
  expect(gbp(grids[0])).not.toBe(gbp(grids[1]));
});
