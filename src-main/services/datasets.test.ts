import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { parseInput } from '#shared/fields';
import { datasetsApi } from '#shared/api/datasets';
import { quotesAsWideCsv } from '#shared/rates/quotes-csv';
import { makeFolder, removeFolder } from '#testing/folders';
import { fileOf, quotesIn, quotesOf } from '#testing/reading';
import { planImportTask } from '../import/updating/plan-import.task';
import { auditLog } from '../store/audit';
import { listDatasets, listVersions, requireDataset } from '../store/datasets';
import { saveRun } from '../store/runs';
import { openWorkspace } from '../store/workspace';
import { datasetHandlers } from './datasets';
import { commitImport, planImport } from './import';
import { loadRateData } from './rate-data';

let folder, db;
beforeEach(() => (db = openWorkspace(join((folder = makeFolder()), 'test.tailmark'), { create: true })));
afterEach(() => {
  db.close();
  removeFolder(folder);
});

const pool = { compute: (_, input) => planImportTask.run(input) };
const plan = (name, text, options = {}, into) =>
  planImport({ db, pool }, { ...fileOf(text, name), options, remember: true, into });
const store = async (...args) => commitImport(db, await plan(...args));
const stored = (id) => quotesIn(loadRateData(db, requireDataset(db, id).source).series);

/** Sends a request as the window does, about the dataset's newest version. */
function ask(name, id, fields = {}) {
  const input = {
    id,
    version: requireDataset(db, id).source.version,
    base: 'EUR',
    currency: 'USD',
    reason: 'Checked',
    ...fields,
  };
  return datasetHandlers[name](parseInput(datasetsApi[name].input, input), { db });
}

/** Rates on the days of January 2024 from `first`. */
const january = (heading, first, ...rates) =>
  [`Date,${heading}`, ...rates.map((rate, at) => `2024-01-${first + at},${rate}`)].join('\n');

describe('a newer file', () => {
  it('extends its dataset, tells what was added and revised, and leaves the old version as it was', async () => {
    const { id } = await store('q1.csv', january('EURUSD', 10, 1.1, 1.11, 1.12));
    const first = requireDataset(db, id).source;
    const next = await plan('later.csv', january('EURUSD', 11, 1.11, 1.121, 1.13));
    expect(next.preview.changes).toMatchObject([
      { added: 1, unchanged: 1, revisions: [{ date: '2024-01-12', was: 1.12, now: 1.121 }] },
    ]);
    expect(commitImport(db, next)).toMatchObject({ id, version: 2, status: 'extended' });
    expect(stored(id)['EUR/USD']).toBe('2024-01-10 1.1, 2024-01-11 1.11, 2024-01-12 1.121, 2024-01-13 1.13');
    expect([...loadRateData(db, first).series[0].rates]).toEqual([1.1, 1.11, 1.12]);
    expect(auditLog(db)[0]).toMatchObject({
      action: 'import',
      detail: expect.stringContaining('1 quote added and 1 revised'),
    });
  });

  it('makes no version when it has nothing new', async () => {
    await store('a.csv', january('EURUSD', 10, 1.1, 1.11));
    expect(await store('a.csv', january('EURUSD', 10, 1.1, 1.11))).toMatchObject({
      version: 1,
      status: 'unchanged',
    });
  });

  it('becomes a dataset of its own when it has other pairs, or comes from another source', async () => {
    await store('desk.csv', january('EURUSD', 10, 1.1, 1.11, 1.12, 1.11, 1.1, 1.09));
    expect(await store('yen.csv', january('USDJPY', 10, 145, 146))).toMatchObject({ status: 'created' });
    expect(
      await store('fred.csv', january('DEXUSEU', 10, 1.101, 1.111, 1.121, 1.111, 1.101, 1.091)),
    ).toMatchObject({ status: 'created' });
  });

  it('is read with the answers given for the last one', async () => {
    await store('q1.csv', 'Date;Value\n30/01/2024;1,09\n31/01/2024;1,08', { pair: 'EUR/USD' });
    const { id, status } = await store('q2.csv', 'Date;Value\n01/02/2024;1,081\n02/02/2024;1,082');
    expect([status, stored(id)['EUR/USD']]).toEqual([
      'extended',
      expect.stringContaining('2024-02-01 1.081, 2024-02-02 1.082'),
    ]);
  });

  it('is not given a remembered pair that its quotes do not bear out', async () => {
    await store('q1.csv', january('Value', 10, 1.1, 1.11), { pair: 'EUR/USD' });
    expect((await plan('q2.csv', january('Value', 12, 1.27, 1.28))).preview.question.option).toBe('pair');
    expect((await plan('cable.csv', 'Date,Value\n2024-06-03,1.27')).preview.question.option).toBe('pair');
  });

  it('is pointed out, and kept apart, when it looks like the inverse of a stored series', async () => {
    await store('a.csv', january('EURPLN', 10, 4.35, 4.36));
    const { preview } = await plan('a.csv', january('EURPLN', 11, 0.2294, 0.229));
    expect(preview).toMatchObject({
      into: null,
      warnings: [expect.stringMatching(/EUR\/PLN looks like the inverse/)],
    });
    expect((await plan('b.csv', january('PLNEUR', 11, 0.2294))).preview.notes[0]).toContain(
      'PLN/EUR is the inverse of EUR/PLN',
    );
  });

  it('stores nothing when it fails, however late', async () => {
    await expect(store('a.csv', january('Value', 10, 1.1))).rejects.toThrow('does not name the pair');
    db.exec("CREATE TEMP TRIGGER full BEFORE INSERT ON audit_log BEGIN SELECT RAISE(ABORT, 'full'); END");
    await expect(store('a.csv', january('EURUSD', 10, 1.1))).rejects.toThrow('full');
    expect([listDatasets(db), db.prepare('SELECT * FROM series').all()]).toEqual([[], []]); // prettier-ignore
  });

  it('is refused if the dataset changed after the preview', async () => {
    await store('a.csv', january('EURUSD', 10, 1.1));
    const outdated = await plan('a.csv', january('EURUSD', 11, 1.11));
    await store('a.csv', january('EURUSD', 12, 1.12));
    expect(() => commitImport(db, outdated)).toThrow('has changed in the meantime');
  });
});

describe('adjustments', () => {
  it('need a reason and a quote, outlive an update, and can be withdrawn', async () => {
    const { id } = await store('a.csv', january('EURUSD', 10, 1.1, 1.49, 1.12));
    const exclude = (fields) =>
      ask('datasets.adjust', id, { kind: 'exclude', date: '2024-01-11', ...fields });
    expect(() => exclude({ reason: ' ' })).toThrow('Give a reason');
    expect(() => exclude({ date: '2024-01-20' })).toThrow('no quote on 20 January 2024');
    exclude({ reason: 'Bad tick' });
    expect(auditLog(db)[0]).toMatchObject({
      action: 'adjustment',
      detail: expect.stringContaining('Bad tick'),
    });
    await store('a.csv', january('EURUSD', 11, 1.49, 1.12, 1.13));
    expect(stored(id)['EUR/USD']).toBe('2024-01-10 1.1, 2024-01-12 1.12, 2024-01-13 1.13');
    ask('datasets.withdraw', id, { position: 0 });
    expect(stored(id)['EUR/USD']).toContain('2024-01-11 1.49');
  });

  it('rescale the quotes before a date, until an earlier version is restored', async () => {
    const { id } = await store('a.csv', january('EURUSD', 10, 1000, 1.5));
    ask('datasets.adjust', id, { kind: 'rescale', date: '2024-01-11', factor: 0.001 });
    expect(stored(id)['EUR/USD']).toBe('2024-01-10 1, 2024-01-11 1.5');
    ask('datasets.restore', id, { earlier: 1 });
    const [third, , first] = listVersions(db, id);
    expect([third.version, third.hash]).toEqual([3, first.hash]);
  });

  it("splice a forerunner's inverse on, keep it through an update, and give the own quotes back", async () => {
    const older = await store('mark.csv', january('USDDEM', 10, 2, 1.6, 1.25));
    const { id } = await store('a.csv', january('EURUSD', 11, 1.2, 1.26));
    const request = { date: '2024-01-12', older: { id: older.id, base: 'DEM', currency: 'USD', factor: 2 } };
    expect(ask('datasets.previewSplice', id, request)).toMatchObject({ taken: 2, warning: null });
    expect(
      ask('datasets.previewSplice', id, { ...request, older: { ...request.older, factor: 1 } }).warning,
    ).toContain('jumps');
    ask('datasets.splice', id, request);
    await store('a.csv', january('EURUSD', 11, 1.2, 1.26, 1.27));
    expect(stored(id)['EUR/USD']).toBe('2024-01-10 1, 2024-01-11 1.25, 2024-01-12 1.26, 2024-01-13 1.27');
    ask('datasets.withdraw', id, { position: 0 });
    expect(stored(id)['EUR/USD']).toBe('2024-01-11 1.2, 2024-01-12 1.26, 2024-01-13 1.27');
  });
});

it('exports quotes that read back the same', async () => {
  const { id } = await store(
    'a.csv',
    'Date,EURUSD,TRLEUR\n2024-01-10,1.1,\n2024-01-11,,5.4e-7\n2024-01-12,1.123456789012,5.5e-7',
  );
  expect(await quotesOf(quotesAsWideCsv(loadRateData(db, requireDataset(db, id).source).series))).toEqual(
    stored(id),
  );
});

it('counts the runs that depend on a dataset, and keeps their quotes when it is deleted', async () => {
  const { id } = await store('a.csv', january('EURUSD', 10, 1.1, 1.11));
  const other = await store('b.csv', january('USDJPY', 10, 145));
  const { source } = requireDataset(db, id);
  const content = { label: 'Test', description: '', options: {}, result: {}, sections: [] };
  saveRun(db, {
    id: null,
    kind: 'test',
    createdAt: new Date().toISOString(),
    version: '1',
    sources: [source],
    ...content,
  });
  expect(() => ask('datasets.rename', id, { name: other.name })).toThrow('already a dataset');
  ask('datasets.rename', id, { name: "Robert'); DROP TABLE series;--" });
  expect(listVersions(db, id)[0].runs).toBe(1);
  ask('datasets.delete', id);
  expect(listDatasets(db).map(({ name }) => name)).toEqual(['b']);
  expect([...loadRateData(db, source).series[0].rates]).toEqual([1.1, 1.11]);
});

it('finds the dataset of a run after it was renamed, and another took its name', async () => {
  await store('first.csv', 'Date,EUR/USD\n2020-01-02,1.1\n2020-01-03,1.2\n');
  const [{ id, source }] = listDatasets(db);
  datasetHandlers['datasets.rename']({ id, name: 'Renamed' }, { db });
  await store('first.csv', 'Date,EUR/GBP\n2020-01-02,0.8\n2020-01-03,0.9\n');
  expect(listDatasets(db).map(({ name }) => name)).toContain(source.name);
  expect(datasetHandlers['datasets.newest'](source, { db })).toEqual({ ...source, name: 'Renamed' });
  datasetHandlers['datasets.delete']({ id }, { db });
  expect(datasetHandlers['datasets.newest'](source, { db })).toBeNull();
});
