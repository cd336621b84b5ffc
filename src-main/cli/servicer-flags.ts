import { basename } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { deriveRatios } from '#shared/deals/servicer-ratios';
import { servicerReportSchema, WINDOW_NAMES, type ServicerReport } from '#shared/deals/servicer-report';
import { guessColumns, SERVICER_ROLES, servicerMonthsOf } from '#shared/deals/servicer-table';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import type { FormatOptions } from '#shared/import/formats';
import { numberArgument } from './flags';
import { questionError, tell } from './reading';
import type { Session } from './session';
import { readTableFile } from './table';

export interface ServicerFlags extends FormatOptions {
  servicerReport?: string;
  servicerSheet?: string;
  servicerColumn?: Record<string, string>;
  servicerWindow?: Record<string, number>;
}

/** For a repeated flag of the form `name=value`. */
function namedArgument<Value>(
  names: readonly string[],
  read: (text: string) => Value,
): (text: string, earlier?: Record<string, Value>) => Record<string, Value> {
  return (text, earlier) => {
    const [, name, value] = /^([^=]*)=(.*)$/.exec(text) ?? [];
    if (!names.includes(name))
      throw new InvalidArgumentError(`Write NAME=VALUE, with ${listed(names, 'or')} as the name.`);
    return { ...earlier, [name]: read(value) };
  };
}

export function addServicerFlags(command: Command): Command {
  return command
    .option('--servicer-report <file>', 'derive the ratios from this monthly report')
    .option('--servicer-sheet <name>', 'its sheet, in a workbook')
    .option(
      '--servicer-column <role=name>',
      'as "sales=Gross sales"; can be repeated',
      namedArgument(SERVICER_ROLES, String),
    )
    .option(
      '--servicer-window <name=n>',
      'as lookBack=12; can be repeated',
      namedArgument(WINDOW_NAMES, numberArgument),
    );
}

export async function readServicerReport(
  { pool }: Session,
  flags: ServicerFlags,
): Promise<ServicerReport | undefined> {
  const { servicerReport: path, servicerSheet: sheet, servicerColumn, servicerWindow: windows } = flags;
  if (path === undefined) {
    if (sheet ?? servicerColumn ?? windows)
      throw new InputError('The --servicer flags need a --servicer-report.');
    return undefined;
  }
  const table = await readTableFile(pool, path, { ...flags, sheet, ledger: true }, '--servicer-sheet');
  const columns = { ...guessColumns(table), ...servicerColumn };
  const question = table.columns.find(
    (column) => column.question && Object.values(columns).includes(column.name),
  )?.question;
  if (question) throw questionError(path, question);
  try {
    const { months, notes } = servicerMonthsOf(table, columns);
    const report = parseInput(servicerReportSchema, { source: basename(path), months, windows });
    // Derived here too, so that a fault names this file and not the transaction's.
    deriveRatios(report);
    tell(path, [
      `Read ${listed(SERVICER_ROLES.map((role) => `the ${role} from "${columns[role]}"`))}.`,
      ...notes,
    ]);
    return report;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${path}: ${error.message}${error.field === 'columns' ? ' Use --servicer-column ROLE=NAME.' : ''}`,
    );
  }
}
