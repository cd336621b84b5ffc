import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError, messageOf } from '#shared/errors';
import { parseInput } from '#shared/fields';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  describeSkipped,
  type FileContent,
  type FormatOptions,
  type Question,
} from '#shared/import/formats';
import {
  LEFT_OUT_BY_USER,
  parseQuotation,
  readingOptions,
  type ReadingOptions,
  type Understanding,
} from '#shared/import/reading';
import type { RatesRequest, ScreenedReading } from '../import/read-rates.task';
import type { Pool } from '../jobs/pool';
import { readUserFile } from '../services/read-file';
import { adviceOn, misreadAdvice } from './advice';
import { flagNamed, repeated } from './flags';
import { FieldFlag } from './option-flags';

export interface ReadingFlags extends FormatOptions {
  pair?: string;
  quotedPer?: string;
  quotedIn?: string;
  column?: string[];
  dateColumn?: string;
  map?: ReadingOptions['pairs'];
  confirm?: ReadingOptions['confirmed'];
  /** Starts the flags of a second source, which has only `data`, `dataset` and `pair`. */
  prefix?: '--compare-' | '--panel-';
}

function mapArgument(text: string, earlier: ReadingFlags['map'] = []): ReadingFlags['map'] {
  const parts = /^(.+)=([^=]*)$/.exec(text);
  if (!parts) throw new InvalidArgumentError('Give a column and its pair, such as "Cable=GBP/USD".');
  return [...earlier, { label: parts[1], pair: parts[2] || null }];
}

function confirmArgument(text: string, earlier: ReadingFlags['confirm'] = []): ReadingFlags['confirm'] {
  const [, named = '', date, reason] = /^([^=]+?)(?: (\d{4}-\d\d-\d\d))? ?(?:=(.*))?$/s.exec(text) ?? [];
  const pair = parseQuotation(named);
  if (!pair)
    throw new InvalidArgumentError(
      'Give a pair and a reason, such as "USD/ARS=Parallel rate" or "EUR/TRY 2021-12-20=Real move".',
    );
  const { base, currency } = pair;
  return [...earlier, { base, currency, date, reason: reason?.trim() || 'Confirmed on the command line.' }];
}

/** `--sheet`, `--date-order` and `--decimal`: for any table. */
function addFormatFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet of a workbook, or the file in a zip')
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04/2026').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,234').choices(DECIMAL_MARKS));
}

/** The flags that say how to read a file of rates. */
export function addReadingFlags(command: Command): Command {
  return addFormatFlags(command)
    .option('--pair <pair>', 'for a file that does not name its pair: EUR/USD is dollars per euro')
    .option('--quoted-per <code>', 'bare currency codes are units per one of this currency')
    .addOption(
      new Option('--quoted-in <code>', 'bare currency codes are priced in this currency').conflicts(
        'quotedPer',
      ),
    )
    .addOption(
      new FieldFlag('columns', '--column <name>', 'read only this column; can be repeated').argParser(
        repeated,
      ),
    )
    .option('--date-column <name>', 'the column of dates, where there are several')
    .addOption(
      new FieldFlag(
        'pairs',
        '--map <name=pair>',
        'what one column holds, such as "Yen=100 JPY/CHF"; can be repeated',
      ).argParser(mapArgument),
    )
    .addOption(
      new FieldFlag(
        'confirmed',
        '--confirm <pair=reason>',
        'a pair that looks misread is right; with a date after the pair, that move is real; can be repeated',
      ).argParser(confirmArgument),
    );
}

const TABLE_FLAGS = ['sheet', 'dateOrder', 'decimal', 'column', 'dateColumn'] as const;
const PAIR_FLAGS = ['pair', 'quotedPer', 'quotedIn', 'map', 'confirm'] as const;

/** Says which flags had no file to read, so that nobody takes `--pair` or `--column` to have chosen the rates. */
export function warnOfIdleFlags(flags: ReadingFlags, read: 'nothing' | 'a sample'): void {
  const idle = [...PAIR_FLAGS, ...(read === 'nothing' ? TABLE_FLAGS : [])].filter(
    (name) => flags[name] !== undefined,
  );
  for (const name of idle)
    console.error(`Warning: ${flagNamed(name)} is ignored. It says how to read a file given with --data.`);
}

export function readingOptionsOf({ column, map, confirm, prefix, ...flags }: ReadingFlags): ReadingOptions {
  try {
    return parseInput(readingOptions, { ...flags, columns: column, pairs: map, confirmed: confirm });
  } catch (error) {
    throw prefix ? new InputError(`${prefix}pair: ${messageOf(error)}`) : error;
  }
}

export async function fileAt(path: string): Promise<FileContent> {
  return { fileName: basename(path), bytes: await readUserFile(path) };
}

/** The error for an open question: its cause, and the flag that settles it. */
export function questionError(fileName: string, question: Question, prefix?: string): InputError {
  return new InputError(`${fileName}: ${question.message} ${adviceOn(question, prefix)}`);
}

/** Control characters from a user's file could rewrite the terminal. */
export function tell(fileName: string, lines: readonly string[]): void {
  for (const line of lines) console.error(`${fileName}: ${line}`.replace(/\p{Cc}/gu, ' '));
}

/** Throws an open question, and says on standard error what was skipped, left out or doubted. */
export function reportReading(fileName: string, reading: Understanding, flags: ReadingFlags): void {
  if (reading.question) throw questionError(fileName, reading.question, flags.prefix);
  const advice = new Map(
    reading.misreads.map((each) => [each.reason, ` ${misreadAdvice(each, reading.columns, flags)}`]),
  );
  const columns = reading.columns
    .filter(({ used, reason }) => !used && reason !== LEFT_OUT_BY_USER)
    .map(({ label, reason }) => `"${label}" is left out. ${reason}`);
  tell(fileName, [
    ...reading.notes,
    ...columns,
    ...describeSkipped(reading.skipped, reading.skippedCount),
    ...reading.warnings.map((warning) => `Warning: ${warning}${advice.get(warning) ?? ''}`),
  ]);
}

export async function readRatesFile(
  pool: Pool,
  path: string,
  flags: ReadingFlags,
  onlyIfNeeded = false,
): Promise<ScreenedReading> {
  const request: RatesRequest = { options: readingOptionsOf(flags), onlyIfNeeded, ...(await fileAt(path)) };
  const reading = await pool.compute<RatesRequest, ScreenedReading>({ name: 'import.rates' }, request);
  reportReading(request.fileName, reading, flags);
  return reading;
}
