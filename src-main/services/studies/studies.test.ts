import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseInput } from '#shared/fields';
import { periodsOf } from '#shared/study/history';
import { carriedOver, outlineOf } from '#shared/study/outline';
import { nextPeriod, signOffField } from '#shared/study/study';
import { OVERRIDE, quarterlyStudy, SIGN_OFF } from '#testing/quarterly-study';
import { seriesOfChanges } from '#testing/rates';
import { servicesOn } from '#testing/services';
import { auditLog } from '../../store/audit';
import { addVersion, createDataset, listDatasets } from '../../store/datasets';
import { listRuns } from '../../store/runs';
import { loadStudy, updateStudy } from '../../store/studies';
import { openWorkspace } from '../../store/workspace';
import { verifyRun } from '../verify';
import { openStudy, studyNamed, studySummaries } from './open';
import { setOverrides } from './overrides';
import { addRun } from './parts';
import { issueStudy, shareStudy } from './publish';
import { rollForward } from './roll-forward';

describe('a study', () => {
  it('is a draft until issued, and again once it is edited; the issue stays as it was', async () => {
    const { services, db, id, printed } = await quarterlyStudy();
    expect((await printed()).draft).toBe(true);
    await issueStudy(services, id, SIGN_OFF);
    expect(await printed()).toMatchObject({
      draft: false,
      cover: expect.arrayContaining([{ label: 'Reviewed by', text: 'Åke' }]),
    });
    await expect(issueStudy(services, id, SIGN_OFF)).rejects.toThrow('issued already');
    updateStudy(db, id, ({ layout }) => ({ layout: { ...layout, title: 'Corrected' } }));
    expect(await printed()).toMatchObject({ draft: true, title: 'Corrected' });
    expect(openStudy(db, id).issues[0].study.layout.title).toBe('');
    for (const table of ['issued_reports', 'audit_log', 'runs'])
      expect(() => db.exec(`DELETE FROM ${table}`)).toThrow('append-only');
  });

  it('prints an override beside the model’s value, logs it, and refuses one for no factor', async () => {
    const { db, id, printed } = await quarterlyStudy();
    setOverrides(db, id, [OVERRIDE]);
    const { sections } = await printed();
    expect(JSON.stringify(sections[0])).toMatch(/"value":0.5,.*"beside":"model 0\.9\d{3}"/);
    expect(JSON.stringify(sections.find((section) => section.id === 'currency:USD'))).toContain(
      'Sanctions risk',
    );
    expect(auditLog(db)[0]).toMatchObject({
      action: 'override',
      detail: expect.stringContaining('Sanctions risk'),
    });
    expect(() =>
      setOverrides(db, id, [
        { ...OVERRIDE, horizon: 3 },
        { ...OVERRIDE, horizon: 2 },
      ]),
    ).toThrow('no factor for USD at 2 months');
    expect(loadStudy(db, id).overrides).toEqual([OVERRIDE]);
  });

  it('rolls forward onto newer data, always comparing with the last issue', async () => {
    const { services, db, id, importDays } = await quarterlyStudy();
    setOverrides(db, id, [OVERRIDE]);
    updateStudy(db, id, () => ({
      sections: [{ ref: 'study/summary', included: true, commentary: 'A calm quarter.' }],
    }));
    await issueStudy(services, id, SIGN_OFF);
    importDays(660);
    expect(studySummaries(db)).toMatchObject([{ status: 'issued', hasNewerData: true }]);
    await rollForward(services, id, { to: '2002-04-30', period: '' });
    await rollForward(services, id, { period: 'Q2 2002' });

    const open = openStudy(db, id);
    expect(studySummaries(db)).toMatchObject([{ status: 'draft', hasNewerData: false }]);
    expect(open.comparison?.options).toMatchObject({
      before: { id: 1, last: '2002-03-28' },
      after: { last: '2002-07-15' },
    });
    expect(open.comparison?.result.changes[0].causes?.newData).toBeLessThan(-0.1);
    expect(open.study.overrides).toEqual([]);
    expect(carriedOver(open).map(({ ref }) => ref)).toEqual(['study/summary']);
    expect(periodsOf(open).map(({ name, factors }) => [name, factors[0].factor])).toEqual([
      ['28 March 2002', 0.5],
      ['Q2 2002', open.comparison?.result.changes[0].after],
    ]);
    for (const run of listRuns(db)) expect((await verifyRun(services, run.id)).matches).toBe(true);
  });

  it('stays as it was when a part cannot be rerun', async () => {
    const { services, db, id, importDays } = await quarterlyStudy();
    const before = loadStudy(db, id);
    importDays(660, 'GBP');
    await expect(rollForward(services, id, { period: 'Next' })).rejects.toThrow(/^Stress factors: .*USD/);
    expect(loadStudy(db, id)).toEqual(before);
    expect(listRuns(db)).toHaveLength(1);
  });

  it('keeps the analyst’s order when a run brings new sections', async () => {
    const { services, db, id, stress } = await quarterlyStudy();
    const refs = () => outlineOf(openStudy(db, id)).map(({ ref }) => ref);
    const reversed = refs().reverse();
    updateStudy(db, id, () => ({
      sections: reversed.map((ref) => ({ ref, included: true, commentary: '' })),
    }));
    await addRun(services, 'Quarterly', (await stress({ side: 'appreciation' })).id);
    expect(refs().filter((ref) => reversed.includes(ref))).toEqual(reversed);
    expect(refs().slice(reversed.length)).toContain('stress-2/summary');
  });

  it('travels as one file, which verifies and holds nothing else', async () => {
    const { folder, services, db, id, importDays, stress } = await quarterlyStudy();
    const issue = await issueStudy(services, id, SIGN_OFF);
    const unrelated = await stress({ side: 'appreciation' });
    importDays(660);
    await rollForward(services, id, { period: '' });
    addVersion(
      db,
      createDataset(db, 'Secret'),
      { series: [seriesOfChanges('JPY', [0.1])], adjustments: [] },
      {},
    );
    await shareStudy(db, id, join(folder, 'shared.tailmark'));
    expect(readdirSync(folder).filter((name) => !name.startsWith('team.'))).toEqual(['shared.tailmark']);

    const colleague = servicesOn(openWorkspace(join(folder, 'shared.tailmark'), { create: false }));
    expect(openStudy(colleague.db, studyNamed(colleague.db, 'Quarterly'))).toEqual({
      ...openStudy(db, id),
      issues: [issue],
    });
    expect(listDatasets(colleague.db).map(({ name }) => name)).toEqual(['Rates']);
    expect(listRuns(colleague.db).map((run) => run.id)).toEqual([4, 3, 1]);
    expect(
      auditLog(colleague.db)
        .map(({ detail }) => detail)
        .join(),
    ).not.toContain(`Run ${unrelated.id}.`);
    for (const run of listRuns(colleague.db)) expect((await verifyRun(colleague, run.id)).matches).toBe(true);
    expect(() => shareStudy(db, id, join(folder, 'team.tailmark'))).toThrow('exists already');
  });

  it('needs two people to sign, and names the next quarter', () => {
    expect(() => parseInput(signOffField, { ...SIGN_OFF, reviewer: ' zoë ' })).toThrow(
      'someone other than the preparer',
    );
    expect(['Q3 2025', 'Q4 2025', 'Autumn'].map(nextPeriod)).toEqual(['Q4 2025', 'Q1 2026', '']);
  });
});

describe('verification', () => {
  it('says where a stored result or its data no longer matches', async () => {
    const { services, db } = await quarterlyStudy();
    const { run } = services.pool;
    services.pool.run = async (order) => {
      const computed = await run(order);
      return JSON.parse(JSON.stringify(computed).replace(/"factor":0\.9/, '"factor":0.8'));
    };
    expect(await verifyRun(services, 1)).toMatchObject({
      matches: false,
      differences: [{ path: 'factors[USD 1 historical].factor' }],
    });
    db.exec('UPDATE series SET rates = zeroblob(length(rates))');
    expect(await verifyRun(services, 1)).toMatchObject({
      matches: false,
      differences: [{ path: 'dataHash[0]' }],
    });
  });
});
