import { describe, expect, it } from 'vitest';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { richCell } from '#shared/document/blocks';
import { OVERRIDE, quarterlyStudy, SIGN_OFF } from '#testing/quarterly-study';
import { listDatasets } from '../../store/datasets';
import { listRuns, loadRun } from '../../store/runs';
import { loadStudy, updateStudy } from '../../store/studies';
import { startRun } from '../runs';
import { setOverrides } from './overrides';
import { addRun } from './parts';
import { issueStudy } from './publish';
import { rollForward } from './roll-forward';

const blocksOf = (report, id, type) =>
  report.sections.find((section) => section.id === id).blocks.filter((block) => block.type === type);
const rowOf = (table, name) => table.rows.find((row) => richCell(row[0]).value === name).map(richCell);

async function addPool({ services, db, id }, options = {}) {
  const transaction = {
    ...EXAMPLE_TRANSACTIONS[0],
    currency: 'USD',
    rating: 'AA',
    maturityMonths: 3,
    outstanding: 1e6,
  };
  const pool = await startRun(services, {
    kind: 'reserves',
    options: { transaction, to: '2002-03-28', stress: { methods: ['exact'] }, ...options },
    sources: [listDatasets(db)[0].source],
  });
  await addRun(services, loadStudy(db, id).name, pool.id);
  return pool;
}

describe('a report gives one factor for a cell', () => {
  it('in the summary, by rating and in the chart', async () => {
    const { db, id, printed } = await quarterlyStudy();
    setOverrides(db, id, [OVERRIDE]);
    updateStudy(db, id, () => ({ sections: [{ ref: 'stress-1/ratings', included: true, commentary: '' }] }));
    const report = await printed();
    const [atAAA, atAA] = blocksOf(report, 'ratings', 'table').map((table) => rowOf(table, 'USD')[1].value);
    expect(rowOf(blocksOf(report, 'summary', 'table')[0], 'USD')[1].value).toBe(0.5);
    expect([atAA, blocksOf(report, 'horizons', 'chart')[0].series[0].points[0].y]).toEqual([0.5, 0.5]);
    expect(atAAA).toBeGreaterThan(0.9);
  });

  it('in a reserves part, which takes the adopted method and then the override', async () => {
    const study = await quarterlyStudy();
    const { result } = await addPool(study);
    const fxStep = async (name) => rowOf(blocksOf(await study.printed(), 'fx', 'table')[0], name)[1];
    const adopted = loadRun(study.db, 1).result.adopted[1].factor;
    expect(result.fx.depreciationFactor).not.toBeCloseTo(adopted, 3);
    expect((await fxStep('Depreciation factor')).value).toBe(adopted);

    setOverrides(study.db, study.id, [{ ...OVERRIDE, horizon: 3 }]);
    expect(await fxStep('Depreciation factor')).toMatchObject({
      value: 0.5,
      notes: [expect.stringContaining('Sanctions risk')],
    });
    expect((await fxStep('FX loss (EUR)')).value).toBeCloseTo((0.5 * 1e6) / result.fx.spot, 6);
  });

  it('or says that a pool has a window of its own', async () => {
    const study = await quarterlyStudy();
    const { result } = await addPool(study, { to: '2001-06-29' });
    const report = await study.printed();
    expect(rowOf(blocksOf(report, 'fx', 'table')[0], 'Depreciation factor')[1].value).toBe(
      result.fx.depreciationFactor,
    );
    expect(JSON.stringify(report)).toContain('rest on other dates than the adopted table');
  });

  it('and counts the lapse of an issued override as a change', async () => {
    const { services, db, id, printed } = await quarterlyStudy();
    setOverrides(db, id, [OVERRIDE]);
    await issueStudy(services, id, SIGN_OFF);
    await rollForward(services, id, { to: '2002-04-30', period: '' });
    const now = loadRun(db, loadStudy(db, id).parts[0].run).result.adopted[0].factor;
    const report = await printed();
    const [changes, causes] = blocksOf(report, 'changes', 'table');
    expect(rowOf(changes, 'USD')[1].value).toBeCloseTo(now - 0.5, 12);
    expect(
      rowOf(causes, 'USD')[causes.columns.findIndex(({ label }) => label === 'Overrides')].value,
    ).toBeGreaterThan(0.4);
    expect(JSON.stringify(report.sections[0])).toMatch(/1 of 2 factors moved.*as its override lapsed/);
  });

  it('and keeps its overrides when only the period is new', async () => {
    const { services, db, id } = await quarterlyStudy();
    await rollForward(services, id, { period: 'Q1' });
    setOverrides(db, id, [OVERRIDE]);
    const runs = listRuns(db).length;
    await rollForward(services, id, { period: 'Q2' });
    expect(listRuns(db)).toHaveLength(runs);
    await rollForward(services, id, { to: '2030-01-01', period: 'Q3' });
    expect(loadStudy(db, id)).toMatchObject({ overrides: [OVERRIDE], layout: { period: 'Q3' } });
  });
});
