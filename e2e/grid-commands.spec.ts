import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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
  const lookup = `of:=VLOOKUP(&quot;${KEY}&quot;;'${pathToFileURL(published)}'#$$TailmarkFactors;7;0)`;
  const spaces = ['office', 'table']
    .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
    .join(' ');
  writeFileSync(
    path('model.fods'),
    `<?xml version="1.0"?><office:document ${spaces} xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
     <office:body><office:spreadsheet><table:table table:name="Model"><table:table-row><table:table-cell table:formula="${lookup}"/></table:table-row></table:table></office:spreadsheet></office:body></office:document>`,
  );
  const office = (...args: string[]) =>
    run(['soffice', `-env:UserInstallation=${pathToFileURL(path('office'))}`, '--headless', ...args]);
  trustFolder();
  for (const grid of grids) {
    await tailmark(...inWorkspace('grid', 'publish', String(grid.id), '--out', published));
    await office('--convert-to', 'csv', '--outdir', folder, path('model.fods'));
    expect(Number(readFileSync(path('model.csv'), 'utf8'))).toBe(gbp(grid));
  }
  expect(gbp(grids[0])).not.toBe(gbp(grids[1]));
});

/** LibreOffice follows a link to another file without asking only from a folder that it trusts. */
function trustFolder() {
  const setting = (group: string, name: string, value: string) =>
    `<item oor:path="/org.openoffice.Office.${group}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`;
  const items =
    setting('Calc/Content/Update', 'Link', '0') +
    setting('Common/Security/Scripting', 'SecureURL', `<it>${pathToFileURL(folder)}</it>`);
  mkdirSync(path('office/user'), { recursive: true });
  writeFileSync(
    path('office/user/registrymodifications.xcu'),
    `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">${items}</oor:items>`,
  );
}
