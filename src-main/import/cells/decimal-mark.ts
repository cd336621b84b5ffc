import { DECIMAL_MARK_LABELS, DECIMAL_MARKS, type DecimalMark } from '#shared/import/formats';
import { Ambiguity } from '../ambiguity';
import { cellAt, placeOf, spread, type Sheet } from '../sheet';
import { markOf, parseNumber } from './numbers';
import { quoted } from './text';

/** Past this share, cells with the other mark are no slips, and the column has two formats. */
const MOST_STRAYS = 0.1;

type Evidence = Record<DecimalMark | 'either', { count: number; row: number }>;

function evidenceIn(sheet: Sheet, rows: readonly number[], column: number): Evidence {
  const evidence = { point: { count: 0, row: 0 }, comma: { count: 0, row: 0 }, either: { count: 0, row: 0 } };
  for (const row of rows) {
    const mark = markOf(cellAt(sheet, row, column));
    if (mark && evidence[mark].count++ === 0) evidence[mark].row = row;
  }
  return evidence;
}

/** Decides the decimal mark of each column of one table, once, from all its cells. */
export class DecimalMarks {
  #ofTable?: DecimalMark | null;

  constructor(
    private readonly sheet: Sheet,
    private readonly rows: readonly number[],
    private readonly numberColumns: readonly number[],
    private readonly given?: DecimalMark,
  ) {}

  /** Null where no cell of the column depends on the mark. */
  of(column: number): DecimalMark | null {
    const { sheet, given } = this;
    const evidence = evidenceIn(sheet, this.rows, column);
    const { point, comma, either } = evidence;
    const example = ({ row }: { row: number }): string =>
      `${quoted(cellAt(sheet, row, column))} on ${placeOf(sheet, row, column)}`;
    const choices = DECIMAL_MARKS.map((value) => ({ value, label: DECIMAL_MARK_LABELS[value] }));
    const usual = comma.count > point.count ? 'comma' : 'point';
    const decided = point.count + comma.count;

    if (decided + either.count === 0) return null;
    if (given && evidence[given].count === 0 && decided > either.count) {
      throw new Ambiguity('decimal', `${example(evidence[usual])} has no decimal ${given}.`, choices);
    }
    if (given) return given;
    const strays = Math.min(point.count, comma.count);
    if (strays > Math.max(1, MOST_STRAYS * decided) || (strays > 0 && point.count === comma.count)) {
      const message = `One column has both a decimal point (${example(point)}) and a decimal comma (${example(comma)}). Cells with the mark that you do not choose are skipped.`;
      throw new Ambiguity('decimal', message, choices);
    }
    if (decided > 0) return usual;

    const cell = String(cellAt(sheet, either.row, column));
    const settled =
      this.#tableMark() ?? sheet.decimal ?? (cell.includes('.') && !this.#looksContinental() && 'point');
    if (settled) return settled;
    const readings = DECIMAL_MARKS.map((mark) => parseNumber(cell, mark));
    throw new Ambiguity(
      'decimal',
      `${example(either)} can be ${readings.join(' or ')}, and nothing else in the file shows the decimal mark.`,
      DECIMAL_MARKS.map((value, at) => ({ value, label: `${readings[at]} (decimal ${value})` })),
    );
  }

  /** The mark that the table's other columns agree on. */
  #tableMark(): DecimalMark | null {
    if (this.#ofTable !== undefined) return this.#ofTable;
    const rows = spread(this.rows, 500);
    const all = this.numberColumns.map((column) => evidenceIn(this.sheet, rows, column));
    const seen = DECIMAL_MARKS.filter((mark) => all.some((evidence) => evidence[mark].count > 0));
    return (this.#ofTable = seen.length === 1 ? seen[0] : null);
  }

  /** Semicolons and dotted dates come from the locales in which 1.234 is over a thousand. */
  #looksContinental(): boolean {
    const { separator, rows } = this.sheet;
    if (separator === ',') return false;
    return (
      separator === ';' || rows[this.rows[0]].some((cell) => /^\d\d?\. ?\d\d?\. ?\d\d/.test(String(cell)))
    );
  }
}
