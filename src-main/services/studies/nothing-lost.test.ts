import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { evidenceOf, type BacktestRun } from '#shared/analyses/backtest/evidence-of';
import type { ApiInput, ApiName } from '#shared/api';
import { toIso } from '#shared/dates';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { Cancelled } from '#shared/errors';
import { runReport } from '#shared/report/run-report';
import { choicesOf, outlineOf } from '#shared/study/outline';
import { OVERRIDE, quarterlyStudy, SIGN_OFF } from '#testing/quarterly-study';
import { seriesOfChanges } from '#testing/rates';
import { auditLog } from '../../store/audit';
import { addVersion, createDataset, listDatasets } from '../../store/datasets';
import { listRuns } from '../../store/runs';
import { loadStudy, updateStudy } from '../../store/studies';
import { openWorkspace } from '../../store/workspace';
import { adjust, splice } from '../adjustments';
import type { RequestContext, Services } from '../context';
import { answerRequest } from '../requests';
import { startRun } from '../runs';
import { verifyRun } from '../verify';
import { openStudy, studySummaries } from './open';
import { setOverrides } from './overrides';
import { addRun, pinPart } from './parts';
import { issueStudy, shareStudy } from './publish';
import { rollForward } from './roll-forward';

const ask = <Name extends ApiName>(context: object, name: Name, input: ApiInput<Name>) =>
  answerRequest(name, input, context as RequestContext);

/** Does something once, as soon as a run of this kind has been computed. */
function after(services: Services, kind: string, act: () => unknown): Services {
  let done = false;
  const run: Services['pool']['run'] = async (order) => {
    const computed = await services.pool.run(order);
    if (order.kind === kind && !done) await ((done = true), act());
    return computed;
  };
  return { ...services, pool: { run } as Services['pool'] };
}

describe('after Cancel', () => {
  it('no run, comparison, issue or file is written', async () => {
    const { folder, services, db, id, importDays, stress } = await quarterlyStudy();
    await issueStudy(services, id, SIGN_OFF);
    setOverrides(db, id, [OVERRIDE]);
    importDays(660);
    const { id: run, options, sources } = await stress({ to: undefined });
    const dialogs = { pickSavePath: async () => join(folder, 'report.pdf') };
    const cancelledDuring = (kind: string) => {
      const controller = new AbortController();
      const printPdf = async () => (controller.abort(), Buffer.from('printed'));
      return {
        ...after(services, kind, () => controller.abort()),
        signal: controller.signal,
        printPdf,
        dialogs,
      };
    };
    const state = () => [db.serialize().toString('base64'), readdirSync(folder)];
    const before = state();
    for (const request of [
      () => ask(cancelledDuring('print'), 'studies.issue', { id, signOff: SIGN_OFF }),
      () => ask(cancelledDuring('print'), 'studies.export', { id, format: 'pdf' }),
      () =>
        ask(cancelledDuring('change'), 'studies.addRun', { name: 'Quarterly', run, replaces: 'stress-1' }),
      () => ask(cancelledDuring('change'), 'studies.rollForward', { id, period: 'Next' }),
      () => ask(cancelledDuring('stress'), 'runs.start', { kind: 'stress', options, sources, store: true }),
    ]) {
      await expect(request()).rejects.toThrow(Cancelled);
      expect(state()).toEqual(before);
    }
  });
});

describe('rolling forward', () => {
  it.each(['stress', 'change'])('keeps a part that is added during its %s run', async (kind) => {
    const { services, db, id, importDays, stress } = await quarterlyStudy();
    importDays(660);
    const add = async () => addRun(services, 'Quarterly', (await stress({ side: 'appreciation' })).id);
    await rollForward(after(services, kind, add), id, { period: '' });
    const { parts, comparison } = openStudy(db, id);
    expect(parts.map(({ key, run }) => [key, run.id])).toEqual([
      ['stress-1', 3],
      ['stress-2', 2],
    ]);
    expect(comparison).toMatchObject({ id: 4, options: { before: { id: 1 }, after: { id: 3 } } });
  });

  it('leaves a pinned part, and a window that ended long ago unless it is unpinned', async () => {
    const { services, db, id, importDays, stress } = await quarterlyStudy();
    for (const more of [{ side: 'appreciation' }, { to: '2001-02-01' }])
      await addRun(services, 'Quarterly', (await stress(more)).id);
    await issueStudy(services, id, SIGN_OFF);
    pinPart(services, id, 'stress-2', true);
    expect(studySummaries(db)[0].status).toBe('issued');
    importDays(660);
    const runs = () => loadStudy(db, id).parts.map(({ run }) => run);
    await rollForward(services, id, { period: '' });
    expect(runs()).toEqual([4, 2, 3]);
    expect(openStudy(db, id).hasNewerData).toBe(false);
    pinPart(services, id, 'stress-3', false);
    await rollForward(services, id, { period: '' });
    expect(runs()).toEqual([4, 2, 6]);
  });

  it('cites the backtest that it prints, and a study file holds the one that is cited', async () => {
    const { folder, services, db, id, importDays, stress, printed } = await quarterlyStudy();
    importDays(1500);
    const options = { currencies: ['USD'], horizons: [1], methods: ['historical'], split: '2004-12-31' };
    const backtest = await startRun(services, {
      kind: 'backtest',
      options,
      sources: [listDatasets(db)[0].source],
    });
    const citing = await stress({
      adoption: { methods: ['historical'], reason: 'Tested', evidence: evidenceOf(backtest as BacktestRun) },
    });
    await addRun(services, 'Quarterly', citing.id, 'stress-1');
    setOverrides(db, id, [OVERRIDE]);
    await ask(services, 'studies.edit', { id, name: 'Renamed' });
    await shareStudy(db, id, join(folder, 'shared.tailmark'));
    const shared = openWorkspace(join(folder, 'shared.tailmark'), { create: false });
    expect(listRuns(shared, 'backtest')).toMatchObject([{ id: backtest.id }]);
    expect(JSON.stringify(auditLog(shared))).toMatch(/Renamed to.*Sanctions risk/);
    shared.close();

    await addRun(services, 'Renamed', backtest.id);
    importDays(1560);
    await rollForward(services, id, { period: '' });
    const [lead, rolled] = loadStudy(db, id).parts.map(({ run }) => run);
    const cited = JSON.stringify((await printed()).sections[0]).match(/backtest run \d+/g);
    expect(cited).toEqual([`backtest run ${rolled}`]);
    expect((await verifyRun(services, lead)).matches).toBe(true);
    await addRun(services, 'Renamed', backtest.id, 'backtest-1');
    expect(JSON.stringify(await printed())).toContain('is not the one in this report');
  });
});

describe('a study', () => {
  it('takes runs that are added at once', async () => {
    const { services, db, stress } = await quarterlyStudy();
    const runs = await Promise.all([1, 2, 3, 4].map((seed) => stress({ seed })));
    const [id] = await Promise.all(runs.map((run) => addRun(services, 'New', run.id)));
    expect(
      loadStudy(db, id)
        .parts.map(({ run }) => run)
        .sort(),
    ).toEqual([2, 3, 4, 5]);
  });

  it('stays issued when a section is unticked and ticked again, takes no future date, and is logged when deleted', async () => {
    const { services, db, id } = await quarterlyStudy();
    await expect(issueStudy(services, id, { ...SIGN_OFF, date: '2962-10-03' })).rejects.toThrow(
      'in the future',
    );
    await issueStudy(services, id, SIGN_OFF);
    const statuses = [false, true].map((included) => {
      const open = openStudy(db, id);
      const outline = outlineOf(open);
      updateStudy(db, id, () => ({
        sections: choicesOf(open, outline.with(0, { ...outline[0], included })),
      }));
      return studySummaries(db)[0].status;
    });
    expect(statuses).toEqual(['draft', 'issued']);
    await ask(services, 'documents.delete', { id });
    expect(auditLog(db)[0].detail).toBe('Deleted the study "Quarterly".');
  });
});

describe('the departures from the defaults', () => {
  it('are printed whatever is unticked, with what was excluded before a splice', async () => {
    const { services, db, id, stress, printed } = await quarterlyStudy();
    expect(
      runReport(
        await stress({ to: undefined, methods: undefined, horizons: [1], paths: 1000, rating: 'AA' }),
        {},
        [],
      ).sections.at(-2)?.blocks,
    ).toMatchObject([{ rows: [['Paths', '1,000,000', '1,000']] }]);

    const pair = { base: 'EUR', currency: 'USD' };
    const [{ id: rates }] = listDatasets(db);
    const older = createDataset(db, 'Older');
    const series = seriesOfChanges(
      'USD',
      Array.from({ length: 100 }, (_, at) => 0.003 * Math.sin(at)),
    );
    addVersion(db, older, { series: [series], adjustments: [] }, {});
    adjust(
      db,
      { id: older, version: 1 },
      { ...pair, kind: 'exclude', date: toIso(series.days[10]), reason: 'A typing slip' },
    );
    splice(db, {
      ...pair,
      id: rates,
      version: 1,
      date: toIso(series.days[50]),
      older: { ...pair, id: older, factor: 1 },
      reason: 'Better source',
    });
    const sources = listDatasets(db).flatMap((each) => (each.id === rates ? [each.source] : []));
    const transaction = {
      ...EXAMPLE_TRANSACTIONS[0],
      fxOverride: { ...pair, spot: 1.1, reason: 'By contract' },
    };
    const options = { transaction, stress: { methods: ['historical'], keepZeros: true } };
    await addRun(
      services,
      'Quarterly',
      (await startRun(services, { kind: 'reserves', options, sources })).id,
    );
    setOverrides(db, id, [OVERRIDE]);
    const sections = outlineOf(openStudy(db, id)).map(({ ref }) => ({
      ref,
      included: false,
      commentary: '',
    }));
    updateStudy(db, id, () => ({ sections }));
    await issueStudy(services, id, SIGN_OFF);
    const text = JSON.stringify((await printed()).sections.find((section) => section.id === 'departures'));
    for (const words of [
      'Sanctions risk',
      'Better source',
      'A typing slip',
      'By contract',
      'returns of zero',
    ])
      expect(text).toContain(words);
  });
});
