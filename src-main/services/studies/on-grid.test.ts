import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { cellFinder } from '#shared/grid/grid';
import { periodsOf } from '#shared/study/history';
import { studyReport } from '#shared/study/study-report';
import { gridWorkspace } from '#testing/grids';
import { OVERRIDE, SIGN_OFF } from '#testing/quarterly-study';
import { listDatasets } from '../../store/datasets';
import { listGrids } from '../../store/grids';
import { policyFor } from '../../store/policies';
import { openWorkspace } from '../../store/workspace';
import { openGrid } from '../grids/record';
import { startRun } from '../runs';
import { openStudy } from './open';
import { setOverrides } from './overrides';
import { addRun } from './parts';
import { issueStudy, shareStudy } from './publish';
import { rollForward } from './roll-forward';
import { overridesToRules } from './to-rules';

const RULE = {
  kind: 'fixed',
  currencies: ['USD'],
  sides: ['appreciation'],
  factor: 0.5,
  reason: 'Sanctions',
};

it('a grid leads a study, sizes its pools, and rolls forward on the present policy', async () => {
  const { folder, services, db, build, importQuotes, setPolicy } = gridWorkspace();
  const first = await build();
  const id = await addRun(services, 'Quarterly', first.id);
  const options = {
    transaction: { ...EXAMPLE_TRANSACTIONS[0], maturityMonths: 2 },
    stress: { methods: ['historical'] },
  };
  const pool = await startRun(services, { kind: 'reserves', options, sources: [listDatasets(db)[0].source] });
  await addRun(services, 'Quarterly', pool.id);
  await issueStudy(services, id, SIGN_OFF);
  importQuotes(1260);
  setPolicy({ rules: [RULE] });
  await rollForward(services, id, { period: 'Next' });

  const open = openStudy(db, id);
  const [latest] = listGrids(db);
  expect(latest).toMatchObject({ id: open.parts[0].run.id, policyVersion: 2 });
  const text = (section: string) =>
    JSON.stringify(studyReport(open, null).sections.find((each) => each.id === section));
  expect(text('summary')).toMatch(
    new RegExp(`Grid ${latest.id} \\(draft\\).*Since grid ${first.id}.*Depreciation against EUR at AA`),
  );
  expect(text('changes')).toMatch(/USD, appreciation.*mostly from rules/);
  expect(text('departures')).toContain('Sanctions');
  expect(text('fx')).toContain('This report’s grid, at AA and 3 months.');
  const { sections } = studyReport(open, null);
  const rows = sections.flatMap(({ blocks }) => blocks).find((block) => block.id === 'reserves').rows;
  const [atSpot, stressed] = [/^Guarantee at spot/, /^Guarantee stressed/].map(
    (label) => rows.find(([{ value }]) => label.test(value))[1].value,
  );
  expect(stressed / atSpot).toBeCloseTo(2, 12);
  expect(periodsOf(open).map(({ run }) => run)).toEqual([first.id, latest.id]);

  await rollForward(services, id, { period: 'Next' });
  expect(listGrids(db)).toHaveLength(2);
  await shareStudy(db, id, join(folder, 'shared.tailmark'));
  const shared = openWorkspace(join(folder, 'shared.tailmark'), { create: false });
  expect(studyReport(openStudy(shared, id), null).sections).toEqual(sections);
  expect(openGrid(shared, first.id).hash).toBe(first.hash);
  shared.close();
});

it('overrides become rules only when asked, once, and even after a grid has taken the lead', async () => {
  const { services, db, build } = gridWorkspace();
  const options = { horizons: [1, 3], methods: ['historical'], side: 'appreciation' };
  const stress = await startRun(services, { kind: 'stress', options, sources: [listDatasets(db)[0].source] });
  const id = await addRun(services, 'Quarterly', stress.id);
  setOverrides(db, id, [OVERRIDE]);
  await issueStudy(services, id, SIGN_OFF);
  await addRun(services, 'Quarterly', (await build()).id);
  expect(policyFor(db, 'EUR')?.policy.rules).toEqual([]);
  expect([1, 2].map(() => overridesToRules(db, id, '2099-03-31'))).toEqual([1, 0]);
  expect(policyFor(db, 'EUR')?.policy.rules).toMatchObject([
    { reason: OVERRIDE.reason, reviewBy: '2099-03-31' },
  ]);
  const find = cellFinder((await build()).grid.cells);
  const at = (side) => find({ currency: 'USD', side, rating: 'AA', horizon: 1 });
  expect([at('appreciation')?.factor, at('depreciation')?.source]).toEqual([0.5, 'model']);
});
