import Papa from 'papaparse';
import type { Plan } from '#shared/plans/plan';
import { InputError } from '#shared/errors';
import { DECIMAL_MARKS, type DecimalMark } from '#shared/import/formats';
import { PLAN_LIMITS } from '#shared/plans/limits';
import { insertPeriod, setCell } from './edits';
import { FIRST_PERIOD, type GridRow } from './grid-rows';

/** A number as Excel shows one: with a currency sign, grouped digits, and brackets for a minus. */
const FORMATTED = /^(\()?([+\-−])?[€$£¥]?\s*([+\-−])?(\d[\d.,'’\s]*?)\s*(%)?\s*[€$£¥]?(\))?$/;
const NOTATIONS: Record<DecimalMark, RegExp> = {
  point: /^(\d+|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d+)?$/,
  comma: /^(\d+|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?$/,
};

export function pastedCells(text: string): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t' });
  return data.map((row) => row.map((cell) => cell.trim()));
}

/** The mark that the cells use: the `usual` one if nothing settles a number such as 1,234, and null if they use both. */
export function decimalMarkOf(cells: string[][], usual: DecimalMark): DecimalMark | null {
  const numbers = cells.flat().flatMap((cell) => FORMATTED.exec(cell)?.[4] ?? []);
  const telling = numbers.filter(
    (digits) => /[.,]/.test(digits) && Object.values(NOTATIONS).some((form) => form.test(digits)),
  );
  const fits = (mark: DecimalMark): boolean => telling.every((digits) => NOTATIONS[mark].test(digits));
  return [usual, ...DECIMAL_MARKS].find(fits) ?? null;
}

/** Writes a formatted number as a formula reads it, and leaves any other text alone. */
export function plainNumber(cell: string, mark: DecimalMark): string {
  if (/^[-–]$/.test(cell)) return '0';
  const [, open, before, after, digits, percent = '', close] = FORMATTED.exec(cell) ?? [];
  if (!digits || !NOTATIONS[mark].test(digits) || !open !== !close) return cell;
  const [whole, decimals] = digits.split(mark === 'point' ? '.' : ',');
  const negative = open || /[-−]/.test(`${before}${after}`);
  return `${negative ? '-' : ''}${whole.replace(/\D/g, '')}${decimals ? `.${decimals}` : ''}${percent}`;
}

/** Named rows with more figures than the plan has periods may start with an opening value, or run on for longer. */
export function mayHaveOpening(cells: string[][], column: number, row: GridRow): boolean {
  return row.kind !== 'periods' && column === 0 && cells[0].length >= row.cells.length;
}

/**
 * Cells from Excel, as the sheet takes them at a column. Named rows have no opening value unless `hasOpening`,
 * empty rows are dropped, and an empty cell is zero, as in Excel, not a repeat of its left.
 */
export function fromSpreadsheet(
  cells: string[][],
  mark: DecimalMark,
  column: number,
  row: GridRow,
  hasOpening = false,
): string[][] {
  if (row.kind === 'periods') return cells;
  const skipsOpening = column === 0 && cells[0].length > 1 && !hasOpening;
  return cells
    .filter((texts) => column > 0 || texts.some(Boolean))
    .map((texts) => (skipsOpening ? texts.toSpliced(1, 0, '') : texts))
    .map((texts) =>
      texts.map((text, at) => {
        if (column + at === 0) return text;
        return text === '' && column + at >= FIRST_PERIOD && row.group === 'lines'
          ? '0'
          : plainNumber(text, mark);
      }),
    );
}

function newLinePath(index: number, column: number): string {
  return `lines.${index}.${['name', 'opening'][column] ?? `cells.${column - FIRST_PERIOD}`}`;
}

/** Adds the periods and lines that the cells need, and refuses rather than drop a cell that has no place. */
export function pasteInto(
  plan: Plan,
  rowsOf: (plan: Plan) => GridRow[],
  at: { row: number; column: number },
  cells: string[][],
): void {
  const periods = cells.reduce((most, texts) => Math.max(most, at.column + texts.length - FIRST_PERIOD), 0);
  if (periods > PLAN_LIMITS.periods || cells.length > PLAN_LIMITS.lines) {
    throw new InputError(
      `Nothing was pasted: a plan has ${PLAN_LIMITS.periods} periods and ${PLAN_LIMITS.lines} lines at most.`,
    );
  }
  while (plan.periods.length < periods) insertPeriod(plan, plan.periods.length - 1);
  const rows = rowsOf(plan);
  const { group, index } = rows[at.row];
  cells.forEach((texts, down) => {
    const row = rows[at.row + down] as GridRow | undefined;
    const addsLine =
      group === 'lines' && rows[at.row].kind !== 'heading' && at.column === 0 && texts[0] !== '';
    texts.forEach((text, across) => {
      const column = at.column + across;
      const own = row?.group === group ? row.cells[column] : undefined;
      const path = addsLine ? newLinePath(index + down, column) : own?.path;
      if (path) setCell(plan, path, text);
      else if (text !== '' && text !== own?.text && !(group === null && down === 0)) {
        throw new InputError(
          `Nothing was pasted: "${text.slice(0, 40)}" has no cell to go to. To add lines, paste them with their names at "Add a line".`,
        );
      }
    });
  });
}
