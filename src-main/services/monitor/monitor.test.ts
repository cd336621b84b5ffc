import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runHere } from '#shared/analyses/analysis';
import { monitorAnalysis } from '#shared/analyses/monitor/monitor.analysis';
import { toDay, toIso } from '#shared/dates';
import { moveIn } from '#shared/grid/monitor';
import { nextStep } from '#shared/grid/next-step';
import { givenCellField, gridOfCells } from '#shared/grid/table';
import { gridWorkspace, madeUpRate } from '#testing/grids';
import { ecbData } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { saveResponse } from '../../store/monitor-responses';
import { looseGrid, openGrid } from '../grids/record';
import { monitorOptionsOf, redsOf, watchGrid } from './watch';

it.skipIf(!hasShared)('the monitor matches the reference case', async () => {
  const { cells, monitor } = reference('grid');
  const { moves: expected, ...watch } = monitor;
  const record = looseGrid(
    gridOfCells(
      'EUR',
      cells.map((cell) => givenCellField.parse(cell)),
    ),
    [],
  );
  const { moves } = await runHere(monitorAnalysis, monitorOptionsOf(null, record, watch), [ecbData()]);
  for (const { worst, used, ...rest } of expected)
    expect(moves).toContainEqual({
      ...rest,
      worst: expect.closeTo(worst, 10),
      used: expect.closeTo(used, 9),
    });
  expect(moves.filter(({ currency }) => currency === 'AED').map(({ status }) => status)).toEqual(
    Array(6).fill('no-data'),
  );
});

it('the worst move is the least ratio of two quotes, among the windows that end in the period', () => {
  const series = madeUpRate('USD', 500, 0.02);
  const { days, rates } = series;
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 498 }),
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      (start, horizon, falls) => {
        const ratios = [...days.keys()].slice(start + 1).flatMap((end) => {
          const from = days.findLastIndex((day) => day <= days[end] - 30 * horizon);
          return from < 0 ? [] : [falls ? rates[from] / rates[end] : rates[end] / rates[from]];
        });
        const cell = { currency: 'USD', side: falls ? 'depreciation' : 'appreciation', horizon, factor: 0.8 };
        const { worst, status } = moveIn(
          series,
          cell,
          { since: toIso(days[start]), to: toIso(days[499]) },
          0.5,
        );
        expect(worst).toBeCloseTo(Math.min(...ratios), 12);
        expect(status).toBe(worst < 0.8 ? 'red' : worst <= 0.9 ? 'amber' : 'green');
      },
    ),
    { seed: 21, numRuns: 40 },
  );
});

describe('a red', () => {
  it('stays open under the next grid until it is answered, and opens again on a worse move', async () => {
    const { services, db, build, store } = gridWorkspace();
    const approve = ({ id, cutOff }) =>
      db
        .prepare("INSERT INTO grid_acts (grid, act, effective, record) VALUES (?, 'approve', ?, '{}')")
        .run(id, cutOff);
    const crashing = (quotes, ...falls) => {
      const usd = madeUpRate('USD', quotes);
      for (const [from, by] of falls)
        usd.rates.forEach((rate, at) => at >= from && (usd.rates[at] = rate * by));
      store(usd, madeUpRate('GBP', 1200));
    };
    const first = await build();
    approve(first);
    expect(await redsOf(services, 'EUR')).toEqual([]);

    crashing(1230, [1220, 1.4]);
    const [red] = await redsOf(services, 'EUR');
    expect(red).toMatchObject({
      grid: first.id,
      move: { currency: 'USD', side: 'depreciation' },
      response: null,
    });
    expect((await watchGrid(services, openGrid(db, first.id), {})).result.warnings).toContainEqual(
      expect.objectContaining({ code: 'stale-data', currency: 'GBP' }),
    );
    saveResponse(db, { ...red.move, grid: first.id, through: red.through }, 'Reviewed');
    expect(await redsOf(services, 'EUR')).toMatchObject([{ response: { text: 'Reviewed' } }]);

    crashing(1240, [1220, 1.4], [1235, 1.3]);
    approve(await build());
    expect(await redsOf(services, 'EUR')).toMatchObject([{ grid: first.id, response: null }]);
    const computing = { ...services, pool: { run: () => Promise.reject(new Error('Recomputed')) } };
    expect(await redsOf(computing, 'EUR')).toHaveLength(1);
  });
});

describe('the next step', () => {
  const grid = (status, checks = []) => ({
    id: 4,
    name: null,
    status,
    cutOff: '2023-09-29',
    grid: { checks },
  });
  const after = (days) => toIso(toDay('2023-09-29') + days);
  it.each([
    ['import', { onSample: true, latest: grid('draft') }],
    ['build', {}],
    ['checks', { latest: grid('draft', [{ blocking: true }]) }],
    ['approval', { latest: grid('draft') }],
    ['build', { latest: grid('draft'), outdatedBy: ['rates'] }],
    ['approval', { latest: grid('submitted'), outdatedBy: ['rates'] }],
    ['publish', { latest: grid('approved'), outdatedBy: ['rates'], lastQuote: after(40) }],
    ['build', { latest: grid('approved'), outdatedBy: ['rates'], lastQuote: after(91) }],
    ['build', { latest: grid('approved'), outdatedBy: ['policy'] }],
    ['import', { latest: grid('approved'), isPublished: true }],
    ['build', { latest: grid('approved'), isPublished: true, lastQuote: after(91) }],
    ['respond', { latest: grid('draft'), openReds: 1 }],
  ])('is to %s for %j', (act, state) => {
    expect(
      nextStep({ onSample: false, lastQuote: after(0), outdatedBy: [], openReds: 0, ...state }).act,
    ).toBe(act);
  });
});
