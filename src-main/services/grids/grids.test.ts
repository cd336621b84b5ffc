import { describe, expect, it } from 'vitest';
import { runHere } from '#shared/analyses/analysis';
import { gridAnalysis } from '#shared/analyses/grid/grid.analysis';
import { computeHere } from '#shared/compute';
import { parsePolicy } from '#shared/grid/policy';
import { gridWorkspace, madeUpRate } from '#testing/grids';
import { dataOf } from '#testing/rates';
import { renameDataset } from '../../store/datasets';
import { listGrids } from '../../store/grids';
import { packJson } from '../../store/packing';
import { policyFor, policyHistory } from '../../store/policies';
import { listRuns, loadRun } from '../../store/runs';
import { loadRateData } from '../rate-data';
import { verifyRun } from '../verify';
import { buildDraft } from './build';
import { compareGrids } from './compare';
import { changePolicy } from './policy';
import { looseGrid, openGrid } from './record';

const RULE = { kind: 'at-most', currencies: ['GBP'], factor: 0.5, reason: 'Brexit' };

async function causesBetween({ services, db }, before, after) {
  const { changes } = await compareGrids(services, before, after, ({ sources }) =>
    sources.map((source) => loadRateData(db, source)),
  );
  for (const { before: was, after: is, causes } of changes)
    expect(Object.values(causes).reduce((a, b) => a + b)).toBeCloseTo(is - was, 12);
  const named = changes.flatMap(({ currency, causes }) =>
    Object.keys(causes)
      .filter((cause) => cause !== 'rounding' && causes[cause] !== 0)
      .map((cause) => `${currency} ${cause}`),
  );
  return [...new Set(named)].sort();
}

describe('a draft', () => {
  it('is stored once for one policy and data, verifies like any run, and keeps its rules on new data', async () => {
    const { services, db, build, setPolicy, importQuotes } = gridWorkspace();
    setPolicy({ rules: [RULE] });
    const first = await build();
    expect((await build()).id).toBe(first.id);
    expect(await verifyRun(services, first.id)).toMatchObject({ matches: true });
    importQuotes(1290);
    const next = await build();
    expect(listGrids(db)).toMatchObject([
      { id: next.id, status: 'draft', policyVersion: 2 },
      { id: first.id },
    ]);
    expect(
      next.grid.cells.filter(({ currency }) => currency === 'GBP').every(({ factor }) => factor === 0.5),
    ).toBe(true);
    expect(next.hash).not.toBe(first.hash);
  });

  it('is not stored after Cancel, nor in part', async () => {
    const { services, db, build } = gridWorkspace();
    await expect(buildDraft({ ...services, signal: AbortSignal.abort() }, 'EUR')).rejects.toThrow(
      'Cancelled',
    );
    db.exec("CREATE TRIGGER full BEFORE INSERT ON grids BEGIN SELECT RAISE(ABORT, 'No room'); END");
    await expect(build()).rejects.toThrow('No room');
    expect(listRuns(db)).toEqual([]);
  });

  it('is refused once a cell is altered', async () => {
    const { db, build } = gridWorkspace();
    const { id } = await build();
    const { options, result, sections } = loadRun(db, id);
    result.cells[0].factor -= 0.005;
    db.exec('DROP TRIGGER runs_no_update');
    db.prepare('UPDATE runs SET content = ?').run(packJson({ options, result, sections }));
    expect(() => openGrid(db, id)).toThrow('no longer matches its hash');
  });

  it('refits only the currency whose choice or quotes changed, and nothing for a rule', async () => {
    const policy = { method: 'pot', horizons: [1] };
    const data = [dataOf(madeUpRate('USD', 900), madeUpRate('GBP', 900))];
    const { models } = await runHere(gridAnalysis, { policy }, data);
    const refitted = async (more, rates = data) => {
      const fitted = new Set();
      const compute = (task, input) => (
        input.series && fitted.add(input.series.currency),
        computeHere(task, input)
      );
      const context = { data: rates, compute, workers: 1, progress() {}, partial() {}, earlier: models };
      const grid = await gridAnalysis.run({ policy: parsePolicy({ ...policy, ...more }) }, context);
      expect(grid).toEqual(await runHere(gridAnalysis, { policy: { ...policy, ...more } }, rates));
      return [...fitted];
    };
    expect(await refitted({ rules: [RULE] })).toEqual([]);
    expect(await refitted({ choices: { GBP: { threshold: 0.9 } } })).toEqual(['GBP']);
    expect(await refitted({}, [dataOf(madeUpRate('USD', 900, 0.007), madeUpRate('GBP', 900))])).toEqual([
      'USD',
    ]);
  });

  it('leaves out a currency that no longer exists, unless the policy names it', async () => {
    const { store, build, setPolicy } = gridWorkspace();
    store(madeUpRate('USD', 1200), madeUpRate('CYP', 700));
    expect((await build()).grid.currencies).toEqual(['USD']);
    setPolicy({ currencies: ['CYP'] });
    expect((await build()).grid.checks[0]).toMatchObject({
      code: 'stale-data',
      currency: 'CYP',
      blocking: true,
    });
  });
});

describe('the policy', () => {
  it('stays as it was after a refused edit, or one made on an older version', () => {
    const { services, db, setPolicy } = gridWorkspace();
    expect(() => setPolicy({ rules: [{ ...RULE, currencies: ['JPY'] }] })).toThrow('matches nothing for JPY');
    expect(() => setPolicy({ method: 'astrology' })).toThrow('no method "astrology"');
    expect(() => setPolicy({ dataset: 'Other' })).toThrow('no dataset "Other"');
    expect(() => changePolicy(services, parsePolicy({ method: 'pot' }), 'Late', 0)).toThrow(
      'changed meanwhile',
    );
    expect(policyHistory(db, 'EUR')).toHaveLength(1);
  });

  it('follows its dataset through a change of name, and is kept apart from another base’s', () => {
    const { db, dataset, setPolicy } = gridWorkspace();
    setPolicy({ dataset: 'Rates' });
    setPolicy({ base: 'USD', rounding: 0.01 });
    renameDataset(db, dataset, 'ECB');
    expect(policyFor(db, 'EUR')).toMatchObject({ version: 2, policy: { dataset: 'ECB', rounding: 0.005 } });
  });
});

describe('the change between two grids', () => {
  it('is put down to the causes that there were, whose shares add up', async () => {
    const team = gridWorkspace();
    const { build, store, setPolicy } = team;
    const first = await build();
    const crash = madeUpRate('USD', 1300);
    crash.rates.forEach((rate, at) => (crash.rates[at] = at > 1250 ? rate * 1.3 : rate));
    store(crash, madeUpRate('GBP', 1200, 0.012));
    const second = await build();
    expect(await causesBetween(team, first, second)).toEqual(['GBP revisedData', 'USD newData']);
    expect(await causesBetween(team, second, first)).toEqual(['GBP revisedData', 'USD newData']);
    setPolicy({
      rules: [RULE],
      choices: { USD: { adoption: { methods: ['pot'], reason: 'A test' } } },
      historyFloor: null,
    });
    expect(await causesBetween(team, second, await build())).toEqual(['GBP rules', 'USD method']);
    const bare = looseGrid({ ...first.grid, policy: null, models: [] }, []);
    expect(await causesBetween(team, bare, second)).toEqual(['GBP unexplained', 'USD unexplained']);
  });
});
