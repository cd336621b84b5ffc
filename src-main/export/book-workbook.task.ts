import type { Row } from 'write-excel-file/node';
import type { Task } from '#shared/compute';
import type { Deal } from '#shared/deals/deal';
import { ownRateStress } from '#shared/deals/own-figures';
import { column, columnsOf, table, type Cell } from '#shared/document/blocks';
import type { ValueFormat } from '#shared/document/format';
import { COLUMNS, HELP_SHEET, LAYOUT, type Role } from '../import/book/columns';
import { blockRows, text } from './sheet-rows';
import { sheetOf, writeSheets } from './sheets';

type Line = Partial<Record<Role, string | number | null>>;

const HEADING_WIDTH = 15;
const ADVICE = [
  'Give one row to each deal on Deals, one to each of its currencies on Balances, and one to each of its largest obligors on Obligors.',
  'Write a share as 25% or as 0.25.',
  'Next month’s file updates deals by name. A column or a sheet that it leaves out stays as it is.',
];

function formatOf(role: Role): ValueFormat | undefined {
  if (role === 'amount' || role === 'guaranteeInPlace') return 'amount';
  return { text: undefined, number: 'general' as const, share: { percentDecimals: 3 } }[COLUMNS[role].kind];
}

function linesOf(deals: readonly Deal[]): Record<keyof typeof LAYOUT, Line[]> {
  return {
    Deals: deals.map((deal) => ({ ...deal, deal: deal.name, rateStress: ownRateStress(deal) })),
    Balances: deals.flatMap(({ name, balances }) => balances.map((balance) => ({ ...balance, deal: name }))),
    Obligors: deals.flatMap(({ name, obligors }) =>
      obligors.map((each) => ({ ...each, deal: name, obligor: each.name, obligorRating: each.rating })),
    ),
  };
}

function helpRows(): Row[] {
  const rows = Object.entries(LAYOUT).flatMap(([sheet, roles]) =>
    roles.map((role): Cell[] => [`On ${sheet}`, COLUMNS[role].heading, COLUMNS[role].help]),
  );
  const columns = columnsOf({ sheet: 'Where', column: 'Column', meaning: 'What it holds' });
  return [
    ...ADVICE.map((line) => [text(line)]),
    [],
    ...blockRows(table('columns', { title: '', columns, rows })),
  ];
}

/** The workbook that the book's reader takes: a template, or filled with these deals. */
export const bookWorkbookTask: Task<Deal[], Uint8Array> = {
  name: 'export.book',
  async run(deals) {
    const sheets = Object.entries(linesOf(deals)).map(([name, lines]) => {
      const roles = LAYOUT[name as keyof typeof LAYOUT];
      const columns = roles.map((role) => column(role, COLUMNS[role].heading, formatOf(role)));
      const sheet = sheetOf(
        name,
        blockRows(
          table(name, {
            title: '',
            columns,
            rows: lines.map((line) => roles.map((role) => line[role] ?? null)),
          }),
        ),
      );
      const widths = roles.map((role, at) => ({
        width: Math.max(sheet.columns[at]?.width ?? 0, role === 'deal' ? 2 * HEADING_WIDTH : HEADING_WIDTH),
      }));
      return { ...sheet, columns: widths, stickyRowsCount: 1 };
    });
    return writeSheets([...sheets, sheetOf(HELP_SHEET, helpRows())]);
  },
};
