import Papa from 'papaparse';
import { InputError } from '#shared/errors';
import { dateShape } from '../cells/dates';
import { isNumber } from '../cells/numbers';
import { cleanText } from '../cells/text';
import { checkLimit, occurrences } from '../limits';
import { addRow, type Cell, type Sheet } from '../sheet';

const ONE_COLUMN = '\x1f';
const SPACE_RUNS: Record<string, RegExp> = { '  ': /\s{2,}/, ' ': /\s+/ };

/** In order of preference. */
const SEPARATORS: Record<string, string> = {
  '\t': 'separated by tabs',
  ';': 'separated by semicolons',
  '|': 'separated by bars',
  ',': 'separated by commas',
  [ONE_COLUMN]: 'in one column',
  '  ': 'separated by spaces',
  ' ': 'separated by spaces',
};

const SAMPLED_CHARACTERS = 30_000;
const CHUNK_CHARACTERS = 1_000_000;
const MOST_SHARED_CELLS = 100_000;
const WIDEST_LONG_TABLE = 20;
const LONGEST_LINE = 2_000_000;

type Grid = Pick<Sheet, 'rows' | 'lines'>;

/** Also drops the quotes around a cell that follows a space, which the parser leaves. */
function cleanCell(text: string): string {
  const cell = cleanText(text);
  return cell.length > 1 && cell[0] === '"' && cell.indexOf('"', 1) === cell.length - 1
    ? cell.slice(1, -1).trim()
    : cell;
}

function split(text: string, separator: string, onOpenQuote?: (line: number) => void): Grid {
  const grid: Grid = { rows: [], lines: [] };
  // A long table repeats its dates and codes millions of times, and one copy of each is enough.
  const shared = new Map<string, string>();
  let line = 1;
  const add = (texts: string[]): void => {
    checkLimit('columns', texts.length);
    const start = line++;
    const narrow = texts.length <= WIDEST_LONG_TABLE;
    const cells = texts.map((raw): Cell => {
      const known = narrow ? shared.get(raw) : undefined;
      if (known !== undefined) return known;
      const breaks = occurrences(raw, '\n');
      const cell = cleanCell(raw);
      line += breaks;
      if (shared.size >= MOST_SHARED_CELLS) shared.clear();
      if (narrow && breaks === 0) shared.set(raw, cell);
      return cell;
    });
    addRow(grid, cells, start);
  };
  if (separator in SPACE_RUNS) {
    for (const each of text.split('\n')) add(each.trim().split(SPACE_RUNS[separator]));
    return grid;
  }
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The types allow this only for files, but it works on text too, which is otherwise split whole.
    ...{ chunkSize: CHUNK_CHARACTERS },
    step: ({ data, errors }) => {
      // A stray quote would swallow the lines after it without a word.
      if (errors.length > 0 && data.some((cell) => cell.trimEnd().includes('\n'))) onOpenQuote?.(line);
      add(data);
    },
  });
  return grid;
}

/** In cells from a spreadsheet a space is part of a name, even where it stands before a number, as in "Pool 2". */
function isTabbed(sample: string): boolean {
  const lines = sample
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return 2 * lines.filter((line) => line.includes('\t') && !line.includes('  ')).length > lines.length;
}

/** The right separator leaves the most characters inside cells that are numbers or dates. */
function detectSeparator(text: string): string {
  const cut = text.length > SAMPLED_CHARACTERS ? text.lastIndexOf('\n', SAMPLED_CHARACTERS) : text.length;
  const head = text.slice(0, cut > 0 ? cut : SAMPLED_CHARACTERS);
  const tail = text.length > 2 * SAMPLED_CHARACTERS ? text.slice(-SAMPLED_CHARACTERS / 3) : '';
  const sample = `${head}\n${tail}`.replace(/^.{16000}.+$/gm, (line) => line.slice(0, 16_000));
  const candidates = Object.keys(SEPARATORS).filter(
    (each) => each === ONE_COLUMN || (sample.includes(each) && !(each === ' ' && isTabbed(sample))),
  );
  const scores = candidates.map((separator) => {
    const { rows } = split(sample, separator);
    const typed = rows.flat().filter((cell) => isNumber(cell) || dateShape(cell));
    // "1,5" is one number, unless a heading such as "a,b" says that it is two.
    const headed =
      separator === ',' &&
      rows[0]?.length > 1 &&
      !rows[0].some(isNumber) &&
      !sample.split('\n', 1)[0].includes(', ');
    const even = headed && rows.every((row) => row.length === rows[0].length);
    const width = rows.filter((row) => row.length > 1).length / Math.max(1, rows.length);
    // Words alone are no reason to split at spaces.
    const bonus = separator in SPACE_RUNS ? -0.5 : width - 0.5 * Number(separator !== ONE_COLUMN);
    return typed.reduce((sum: number, cell) => sum + String(cell).length + Number(even), bonus);
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** CSV, TSV, columns of spaces, or cells pasted from a spreadsheet. */
export function readDelimited(
  source: string,
  mayBeWrapped = true,
): Grid & Pick<Sheet, 'format' | 'separator'> {
  checkLimit('lines', Math.max(occurrences(source, '\n'), occurrences(source, '\r') / 2));
  const unified = source.includes('\r') ? source.split(/\r{1,2}\n|\r/).join('\n') : source;
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(unified);
  const text = declared ? unified.slice(declared[0].length - 1) : unified;
  for (let at = 0; at + LONGEST_LINE < text.length;) {
    const next = text.lastIndexOf('\n', at + LONGEST_LINE) + 1;
    if (next <= at)
      throw new InputError('It has a line of more than 2 million characters, which is the limit.');
    at = next;
  }
  const separator = declared && declared[1] in SEPARATORS ? declared[1] : detectSeparator(text);
  checkLimit('cells', occurrences(text, separator[0]) / separator.length ** 3);
  const grid = split(text, separator, (line) => {
    throw new InputError(
      `A quotation mark on line ${line} is never closed, so the lines after it cannot be read.`,
    );
  });
  // A spreadsheet that opened the file with the wrong separator saves each line as one quoted cell.
  const wrapped =
    grid.rows.length > 1 && grid.rows.every((row) => row.length === 1 && /[,;]/.test(String(row[0])));
  if (
    mayBeWrapped &&
    wrapped &&
    text.trimStart().startsWith('"') &&
    !grid.rows.some(([cell]) => isNumber(cell))
  ) {
    return readWrapped(grid);
  }
  return { ...grid, separator, format: SEPARATORS[separator] };
}

/** Reads a single column whose cells are whole lines of CSV. */
export function readWrapped({ rows, lines }: Grid): Grid & Pick<Sheet, 'format' | 'separator'> {
  const inner = readDelimited(rows.join('\n'), false);
  return { ...inner, lines: inner.lines.map((line) => lines[line - 1]) };
}
