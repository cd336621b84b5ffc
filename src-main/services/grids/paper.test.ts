import { expect, it } from 'vitest';
import { richCell } from '#shared/document/blocks';
import { cellFinder } from '#shared/grid/grid';
import { gridOfCells } from '#shared/grid/table';
import { paperOptions } from '#shared/report/quarter/paper-facts';
import { gridWorkspace } from '#testing/grids';
import { teamOfTwo } from '#testing/team';
import { listRuns } from '../../store/runs';
import { importGrid } from './files';
import { storedGridPaper } from './paper';

it('the annexes hold every currency and the validation, and store nothing', async () => {
  const { services, db, build, importQuotes, setPolicy } = gridWorkspace();
  importQuotes(1700);
  setPolicy({ ratings: ['AA'], historyFloor: null, rounding: null, settings: { paths: 2000 } });
  const first = await build();
  teamOfTwo(db).approve(first.id, first.cutOff);
  importQuotes(1800);
  const place = { currency: 'USD', side: 'depreciation', rating: 'AA', horizon: 3 };
  await importGrid(
    services,
    { grid: gridOfCells('EUR', [{ ...place, factor: 0.7, model: null, source: 'imported' }]) },
    'Agency',
  );
  const { id, grid, hash } = await build();
  const runs = listRuns(db).length;

  const { sections } = JSON.parse(
    String(await storedGridPaper(services, id, paperOptions.parse({ annexes: true }))),
  );
  expect(sections.map((section) => section.id).slice(5)).toEqual([
    'annex:grid',
    'annex:currency:GBP',
    'annex:currency:USD',
    'annex:validation',
  ]);
  const rowsOf = (name) =>
    sections
      .at(-1)
      .blocks.find((block) => block.id === name)
      .rows.map((row) => row.map((cell) => richCell(cell).value));
  expect(rowsOf('walk-forward').map(([method, side, windows]) => [method, side, windows > 0])).toEqual([
    ['Historical', 'Depreciation', true],
    ['Historical', 'Appreciation', true],
  ]);
  // The worst move on record is the same at every confidence.
  expect(
    rowsOf('sensitivity')
      .filter(([what]) => what === 'Confidence')
      .map((row) => row[2]),
  ).toEqual([0, 0]);
  expect(rowsOf('side-by-side')[1].slice(0, 4)).toEqual([
    'USD',
    cellFinder(grid.cells)(place).factor,
    expect.any(Number),
    0.7,
  ]);
  expect(rowsOf('past')[0].slice(0, 4)).toEqual([`Grid ${first.id}`, 'AA', first.cutOff, grid.cutOff]);
  expect(JSON.stringify(sections.at(-1))).toContain(hash);
  expect(listRuns(db)).toHaveLength(runs);
  await expect(storedGridPaper(services, id, paperOptions.parse({ horizons: [2] }))).rejects.toThrow(
    'no factors at 2 months',
  );
});
