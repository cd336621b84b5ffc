import { describe, expect, it } from 'vitest';
import { EXAMPLE_PLAN } from '#shared/plans/example';
import type { Plan } from '#shared/plans/plan';
import { checkPlan } from '#shared/plans/project';
import { deletePeriod, deleteRow, insertPeriod, setCell } from './edits';
import { gridRows, type GridRow } from './grid-rows';
import { decimalMarkOf, fromSpreadsheet, pastedCells, pasteInto, plainNumber } from './paste';

const rowsOf = (plan: Plan): GridRow[] => gridRows(checkPlan(plan));

function edited(change: (plan: Plan) => void): Plan {
  const plan = structuredClone(EXAMPLE_PLAN);
  change(plan);
  return plan;
}

function pasted(path: string, text: string, hasOpening?: boolean): Plan {
  return edited((plan) => {
    const rows = rowsOf(plan);
    const row = rows.findIndex(({ cells }) => cells.some((cell) => cell.path === path));
    const column = rows[row].cells.findIndex((cell) => cell.path === path);
    const cells = pastedCells(text);
    pasteInto(
      plan,
      rowsOf,
      { row, column },
      fromSpreadsheet(cells, decimalMarkOf(cells, 'point')!, column, rows[row], hasOpening),
    );
  });
}

describe('edits', () => {
  it('carry a new name into formulas and outputs', () => {
    const plan = edited((each) => setCell(each, 'lines.18.name', 'Own funds'));
    expect(plan.conditions[0].cells).toEqual(['=[Own funds] < 8']);
    expect(checkPlan(plan).planned).toEqual(checkPlan(EXAMPLE_PLAN).planned);
    expect(checkPlan(plan).problems.byCell.size).toBe(0);
  });

  it('keep what applied in the other periods when one is added or deleted', () => {
    const capex = (plan: Plan): number[] => checkPlan(plan).planned.map(({ rows }) => rows[17]);
    expect(capex(edited((plan) => insertPeriod(plan, 3)))).toEqual([2.7, 2.7, 2, 1.4, 1.4, 2, 2.6]);
    const shorter = edited((plan) => deletePeriod(plan, 0));
    expect(capex(shorter)).toEqual([2.7, 2, 1.4, 2, 2.6]);
    expect(checkPlan(shorter).problems.byCell.size).toBe(0);
  });

  it('show the gap that a deleted row leaves', () => {
    const plan = edited((each) => deleteRow(each, 'lines', 18));
    expect(plan.outputs).toHaveLength(1);
    expect(checkPlan(plan).problems.byCell.get('conditions.0.cells.0')).toMatch(
      /No risk or line is named "Equity"/,
    );
  });
});

describe('pasting', () => {
  it.each([
    [['1,234.5', '7'], 'point'],
    [['1.234', '0,5'], 'comma'],
    [['1,234', '1,234,567'], 'point'],
    [['0.125', '=MAX(1,5)'], 'point'],
    [['1,5', '2.5'], null],
  ])('reads %j with the mark %s on any system', (cells, mark) => {
    expect([decimalMarkOf([cells], 'point'), decimalMarkOf([cells], 'comma')]).toEqual([mark, mark]);
  });

  it.each(['point', 'comma'] as const)('leaves 1,234 to a system whose mark is the %s', (mark) => {
    expect(decimalMarkOf([['1,234', '12']], mark)).toBe(mark);
  });

  it.each([
    ['(1,234.50)', 'point', '-1234.50'],
    ['-€ 1.234,5', 'comma', '-1234.5'],
    ['1\u00a0234,5 %', 'comma', '1234.5%'],
    ['-', 'point', '0'],
    ['1,5', 'point', '1,5'],
    ['=(2)', 'point', '=(2)'],
  ] as const)('writes %s plainly', (cell, mark, expected) => {
    expect(plainNumber(cell, mark)).toBe(expected);
  });

  it('adds named lines, with an opening value only where they have room for one', () => {
    const lines = pasted('lines.19.name', 'Rent\t1\t\t3\n\t\t\t\nFees\t4\t5\t6\n').lines.slice(19);
    expect(lines).toMatchObject([{ name: 'Rent', opening: '', cells: ['1', '0', '3'] }, { name: 'Fees' }]);
    expect(pasted('lines.19.name', 'Cash\t9\t1\t2\t3\t4\t5\t6', true).lines[19].opening).toBe('9');
    const longer = pasted('lines.19.name', 'Rent\t1\t2\t3\t4\t5\t6\t7');
    expect([longer.periods.length, longer.lines[19].cells[0]]).toEqual([7, '1']);
  });

  it('adds the periods that it needs', () => {
    const plan = pasted('lines.13.cells.5', '7\t8\t9');
    expect([plan.periods.length, plan.lines[13].cells.slice(5)]).toEqual([8, ['7', '8', '9']]);
  });

  it('refuses rather than drop a cell', () => {
    expect(() => pasted('lines.18.cells.0', '1\n2')).toThrow(/"2" has no cell to go to/);
  });
});
