import { createHash } from 'node:crypto';
import { toIso } from '#shared/dates';
import { counted, listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import type { Reading, ReadingOptions, Understanding } from '#shared/import/reading';
import type { RateSeries } from '#shared/rates/series';
import { Ambiguity, choicesOf } from '../ambiguity';
import { DateColumns } from '../cells/date-column';
import { numberAsDate } from '../cells/dates';
import { DecimalMarks } from '../cells/decimal-mark';
import { quoted, sameText, shortened, wordsOf } from '../cells/text';
import { chosenSheets } from '../files/open';
import { checkLimit } from '../limits';
import { SkipLog, type Cell, type Sheet } from '../sheet';
import { chooseSources, GIVEN_PAIR, PAIR_FROM_FILE_NAME } from './choose-sources';
import { columnsOf } from './columns';
import type { Column } from './column';
import { datedTables } from './dated-tables';
import { mergeQuotes, QuoteReader, type Quotes } from './quotes';
import { isChosen, sourcesOf, type Source } from './sources';
import { byTradingDay, EVENING_CANDLES } from './trading-days';

const EXCERPT = { rows: 12, columns: 12 };

interface Table {
  rows: number[];
  columns: Column[];
  sources: Source[];
}

interface Layout {
  sheet: Sheet;
  tables: Table[];
  sources: Source[];
  skipped: SkipLog;
  question: Ambiguity | null;
}

function layoutOf(given: Sheet, options: ReadingOptions): Layout | null {
  const skipped = new SkipLog();
  const dated = datedTables(given, skipped);
  if (!dated) return null;
  const { sheet } = dated;
  let question: Ambiguity | null = null;
  let count = 0;
  const tables = dated.tables.map((table): Table => {
    const columns = columnsOf(dated, table);
    checkLimit('series', (count += columns.length));
    const sources = columns.some(({ kind }) => kind === 'date')
      ? sourcesOf(sheet, table.rows, columns, options)
      : [];
    try {
      chooseSources(
        sources,
        { sheet, header: table.header, firstRow: sheet.rows[table.rows[0]] ?? [] },
        options,
      );
    } catch (error) {
      if (!(error instanceof Ambiguity)) throw error;
      question ??= error;
    }
    return { rows: table.rows, columns, sources };
  });
  const sources = tables.flatMap((table) => table.sources);
  return sources.length > 0 ? { sheet, tables, sources, skipped, question } : null;
}

function checkNames(
  layouts: Layout[],
  { columns = [], pairs = [], dateColumn }: ReadingOptions,
  dateColumns: string[],
): void {
  const sources = layouts.flatMap((layout) => layout.sources);
  const labels = [...new Set(sources.map(({ label }) => label))];
  const absent = (names: string[]): string | undefined =>
    names.find((name) => !sources.some((source) => isChosen(source, name)));
  const has = `It has ${listed(labels.slice(0, 12).map(quoted))}${labels.length > 12 ? ', among others' : ''}.`;
  const column = absent(columns);
  if (column !== undefined)
    throw new Ambiguity(
      'columns',
      `It has no column of numbers named ${quoted(column)}. ${has}`,
      choicesOf(labels),
    );
  const assigned = absent(pairs.filter(({ pair }) => pair).map(({ label }) => label));
  if (assigned !== undefined)
    throw new Ambiguity(
      'pairs',
      `It has no column of numbers named ${quoted(assigned)}. ${has}`,
      choicesOf(labels),
    );
  if (dateColumn !== undefined && !dateColumns.some((label) => sameText(label, dateColumn))) {
    throw new Ambiguity(
      'dateColumn',
      `It has no column of dates named ${quoted(dateColumn)}.`,
      choicesOf(dateColumns),
    );
  }
}

/** Sheets that name their pairs are read together. The rest are left out, unless there is nothing else. */
function layoutsToRead(layouts: Layout[], report: Understanding): Layout[] {
  const ready = layouts.filter(({ question, sources }) => !question && sources.some(({ used }) => used));
  const guessed = ready.filter(({ sources }) =>
    sources.some(({ used, reason, rank }) => used && reason === GIVEN_PAIR && rank >= 0),
  );
  const rivals = ready.length === 0 ? layouts : guessed;
  if (rivals.length > 1) {
    const names = rivals.map(({ sheet }) => sheet.name);
    throw new Ambiguity(
      'sheet',
      `Several sheets have dated numbers: ${listed(names.slice(0, 12).map(quoted))}.`,
      choicesOf(names),
    );
  }
  if (ready.length === 0)
    throw (
      layouts[0].question ??
      new Ambiguity(
        'pairs',
        'Every column of numbers is left out.',
        choicesOf(layouts[0].sources.map(({ label }) => label)),
      )
    );
  for (const { sheet, question } of layouts) {
    if (question) report.warnings.push(`The sheet ${quoted(sheet.name)} is left out. ${question.message}`);
  }
  return ready;
}

function quotesOf(
  { sheet, tables, sources, skipped }: Layout,
  options: ReadingOptions,
  report: Understanding,
): Quotes[] {
  const dateColumns = new Set(sources.filter(({ used }) => used).map(({ dateColumn }) => dateColumn.index));
  const dates = new DateColumns(
    sheet,
    tables.flatMap(({ rows }) => rows),
    [...dateColumns],
    options.dateOrder,
  );
  report.dateOrder ??= dates.order;
  if (dates.periods)
    report.notes.push('The dates are whole months or quarters. Each is taken as its last day.');
  const reader = new QuoteReader(sheet, dates, skipped);
  const said = new Set<string>();
  const quotes = tables.flatMap((table) => {
    const candles = table.columns.some(({ field }) => field === 'range');
    const numberColumns = table.columns.filter(({ kind }) => kind === 'number').map(({ index }) => index);
    const marks = new DecimalMarks(sheet, table.rows, numberColumns, options.decimal);
    const used = table.sources.filter((source) => source.used);
    const markOf = new Map(
      [...new Set(used.map(({ column }) => column))].map((column) => [column, marks.of(column.index)]),
    );
    return used.flatMap((source) => {
      const mark = markOf.get(source.column) ?? null;
      report.decimal ??= mark;
      return source.quotation
        ? [byTradingDay(reader.read(source, source.quotation, mark ?? 'point'), candles, said)]
        : [];
    });
  });
  for (const text of said) {
    const told = text === EVENING_CANDLES ? report.warnings : report.notes;
    if (!told.includes(text)) told.push(text);
  }
  return quotes;
}

function describeLayouts(layouts: Layout[], report: Understanding): void {
  const sources = layouts.flatMap((layout) => layout.sources);
  const columns = layouts.flatMap(({ tables }) => tables.flatMap((table) => table.columns));
  const byLabel = new Map<string, Source>();
  for (const source of sources) {
    const key = `${source.label}\n${source.reason}`;
    if (!byLabel.has(key)) byLabel.set(key, source);
  }
  report.sheetsRead = layouts.map(({ sheet }) => sheet.name);
  report.columns = [...byLabel.values()].map(({ label, name, example, quotation, used, reason }) => ({
    label,
    code: name?.kind === 'code' ? `${name.units > 1 ? `${name.units} ` : ''}${name.code}` : null,
    example,
    quotation,
    ...(name?.kind === 'pair' && name.unitsUnsaid && reason === name.reason && { unitsUnsaid: true }),
    used,
    reason,
  }));
  report.dateColumns = [...new Set(columns.filter(({ kind }) => kind === 'date').map(({ label }) => label))];
  report.dateColumn = (sources.find(({ used }) => used) ?? sources[0]).dateColumn.label;
  report.skipped = layouts
    .flatMap(({ skipped }) => skipped.listed.toSorted((one, other) => one.line - other.line))
    .slice(0, 1000);
  report.skippedCount = layouts.reduce((sum, { skipped }) => sum + skipped.count, 0);
  const headings = new Set(
    columns.filter(({ kind }) => kind === 'number').map(({ label }) => wordsOf(label)),
  );
  report.signature = createHash('sha256')
    .update([...headings].sort().join('\n'))
    .digest('hex')
    .slice(0, 16);
}

function describeSheet(sheet: Sheet, report: Understanding, sources: Source[] = []): void {
  const dateColumns = new Set(sources.map(({ dateColumn }) => dateColumn.index));
  const shown = (cell: Cell, column: number): string => {
    const isSerial = typeof cell === 'number' && sheet.lineWord === 'row' && dateColumns.has(column);
    const shape = isSerial ? numberAsDate(cell, sheet.date1904) : null;
    return shape?.kind === 'fixed' && shape.day !== null ? toIso(shape.day) : shortened(cell);
  };
  report.format = sheet.format;
  report.excerpt = sheet.rows.slice(0, EXCERPT.rows).map((cells, row) => ({
    line: sheet.turned ? row + 1 : sheet.lines[row],
    cells: cells.slice(0, EXCERPT.columns).map(shown),
  }));
}

function seriesOf(sheets: Sheet[], options: ReadingOptions, report: Understanding): RateSeries[] {
  const chosen = chosenSheets(sheets, options.sheet);
  describeSheet(chosen[0], report);
  let layouts = chosen.flatMap((sheet) => layoutOf(sheet, options) ?? []);
  if (layouts.length === 0) {
    const message = `It has no table of dates and numbers. Its first line is ${quoted(chosen[0].rows[0].join(' '))}.`;
    throw chosen.length < sheets.length
      ? new Ambiguity('sheet', message, choicesOf(report.sheets))
      : new InputError(message);
  }
  let quotes: Quotes[];
  try {
    describeLayouts(layouts, report);
    checkNames(layouts, options, report.dateColumns);
    layouts = layoutsToRead(layouts, report);
    quotes = layouts.flatMap((layout) => quotesOf(layout, options, report));
  } finally {
    describeSheet(layouts[0].sheet, report, layouts[0].sources);
    describeLayouts(layouts, report);
  }
  const read = quotes.reduce((sum, { days }) => sum + days.length, 0);
  checkLimit('quotes', read);
  if (read === 0) {
    const [first] = report.skipped;
    throw new InputError(
      `It has no rate that can be read.${first ? ` On ${first.place}, ${first.reason}` : ''}`,
    );
  }
  for (const { source, days, faults } of quotes) {
    if (faults < 5 || faults < days.length / 3) continue;
    report.warnings.push(
      `${counted(faults, 'cell')} of ${quoted(source.label)} are not rates. Check that it holds rates, and not changes.`,
    );
  }
  if (quotes.some(({ source }) => source.reason === PAIR_FROM_FILE_NAME))
    report.notes.push(PAIR_FROM_FILE_NAME);
  const series = mergeQuotes(quotes, options.columns);
  const repeats = read - series.reduce((sum, { days }) => sum + days.length, 0);
  if (repeats > 0)
    report.notes.push(
      `${counted(repeats, 'quote repeats', 'quotes repeat')} another for the same date and pair, and ${repeats === 1 ? 'was' : 'were'} merged with it.`,
    );
  return series;
}

/** Reads the rates in a file's sheets. An ambiguity comes back as `question`; anything else that is wrong is thrown. */
export function readRates(sheets: Sheet[], options: ReadingOptions): Reading {
  const report: Understanding = {
    format: sheets[0].format,
    sheets: sheets.map(({ name }) => name),
    sheetsRead: [],
    excerpt: [],
    dateColumns: [],
    dateColumn: null,
    dateOrder: null,
    decimal: null,
    columns: [],
    skipped: [],
    skippedCount: 0,
    notes: [],
    warnings: [],
    misreads: [],
    signature: '',
    question: null,
  };
  try {
    const series = seriesOf(sheets, options, report);
    return { ...report, series };
  } catch (error) {
    if (error instanceof Ambiguity) return { ...report, question: error.question, series: [] };
    if (!(error instanceof InputError) || sheets.length === 1 || options.sheet !== undefined) throw error;
    // The fault may lie in a sheet that the user does not need.
    const { question } = new Ambiguity('sheet', error.message, choicesOf(report.sheets));
    return { ...report, question, series: [] };
  }
}
