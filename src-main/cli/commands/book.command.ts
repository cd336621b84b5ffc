import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { bookOptions, type BookOptions } from '#shared/analyses/book/options';
import type { BookResult } from '#shared/analyses/book/result';
import { EXPORT_FORMATS } from '#shared/api/reports';
import { today } from '#shared/dates';
import { bookReading, faultText, type BookFile } from '#shared/deals/book-file';
import { criteriaSchema } from '#shared/deals/criteria';
import { isOnGrid } from '#shared/deals/deal';
import { FIGURE_NAMES } from '#shared/deals/figures';
import { importBlocks } from '#shared/deals/present/import';
import { counted, listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { currencyField, isoDateField, parseInput } from '#shared/fields';
import { gridLabel } from '#shared/grid/record';
import { runReport } from '#shared/report/run-report';
import { writeWholeFile } from '../../export/write-file';
import { bookWorkbook, readBook, storeDeals, tabledDeals } from '../../services/book/import';
import { withOwnFactors } from '../../services/book/own-factors';
import { gatherDeals, gridOptionsOf, type Gathered } from '../../services/book/request';
import { dealSetup, savedDeals, type DealSetup } from '../../services/book/saved-deals';
import { rateDataOf } from '../../services/rate-data';
import { renderReport } from '../../services/render-report';
import { policyFor } from '../../store/policies';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { readDefinition } from '../definition-file';
import { addCommonFlags, type CommonFlags } from '../flags';
import { gridNamed } from '../grid-argument';
import { addOptionFlags, givenOptions } from '../option-flags';
import { formatOf } from '../out-file';
import { printOutput, printRun, printWarnings } from '../output';
import { fileAt, tell } from '../reading';
import { picked } from '../records';
import { runAnalysis, withSession, withWorkspace, type LoadedData, type Session } from '../session';
import { adjustmentsBehind } from '../../store/snapshots';

interface Flags extends CommonFlags, DataFlags {
  grid?: string;
  against?: string;
  base?: string;
  to?: string;
  criteria?: string;
  out?: string;
  import?: boolean;
  asOf?: string;
  deleteAbsent?: boolean;
  template?: string;
}

const FIELDS = { to: bookOptions.shape.to, percentages: bookReading.shape.percentages };

async function setupOf({ db }: Pick<Session, 'db'>, { criteria }: Flags): Promise<DealSetup> {
  const setup = dealSetup(db);
  return criteria
    ? { ...setup, criteria: await readDefinition(criteria, (json) => parseInput(criteriaSchema, json)) }
    : setup;
}

async function readFiles(
  session: Omit<Session, 'db' | 'dbToWrite'>,
  paths: string[],
  flags: Flags,
  setting: Parameters<typeof readBook>[3],
): Promise<BookFile['deals']> {
  const reading = parseInput(bookReading, { decimal: flags.decimal, ...givenOptions(flags, FIELDS) });
  const { deals, faults, question, notes } = await readBook(
    session,
    await Promise.all(paths.map(fileAt)),
    reading,
    setting,
  );
  const name = listed(paths);
  tell(name, notes);
  if (question)
    throw new InputError(
      `${name}: ${question.message} Settle it with ${listed(
        question.choices.map(({ value }) => `--${question.option} ${value}`),
        'or',
      )}.`,
    );
  const lines = faults.map((fault) => faultText(fault).replace(/\p{Cc}/gu, ' '));
  if (lines.length > 0)
    throw new InputError([`${name}: ${counted(lines.length, 'fault')} to mend.`, ...lines].join('\n'));
  return deals;
}

async function dealsOf(
  session: Session,
  paths: string[],
  flags: Flags,
  base: string,
  setup: DealSetup,
  { source, snapshot }: LoadedData,
): Promise<Gathered> {
  const { db } = session;
  if (paths.length === 0) {
    if (!db) throw new InputError('Name a file of deals, or the --workspace that holds them.');
    const gathered = await gatherDeals({ ...session, db }, base, setup);
    for (const { name, reason } of gathered.leftOut) tell(name, [`Left out. ${reason}`]);
    if (gathered.deals.length === 0)
      throw new InputError(
        `The workspace has no deals in ${base}. Import some with --import, or name a file.`,
      );
    return gathered;
  }
  const read = await readFiles(session, paths, flags, { criteria: setup.criteria, base, saved: [] });
  const own = {
    data: [rateDataOf(source, snapshot)],
    options: { stress: { base }, to: flags.to, criteria: setup.criteria },
  };
  const deals: Gathered['deals'] = [];
  for (const deal of read) deals.push(isOnGrid(deal) ? deal : await withOwnFactors(session, deal, own));
  return { deals, leftOut: [] };
}

async function sizeBook(session: Session, paths: string[], flags: Flags): Promise<void> {
  const format = flags.out && formatOf(flags.out, EXPORT_FORMATS);
  const grid = await gridNamed(session, flags.grid, { base: flags.base });
  const against =
    flags.against === undefined ? undefined : await gridNamed(session, flags.against, { base: grid.base });
  const setup = await setupOf(session, flags);
  const dataset =
    flags.dataset ??
    (flags.data || !session.db ? undefined : policyFor(session.db, grid.base)?.policy.dataset);
  // `--decimal` may be meant for the book alone.
  const data = await loadData(session, {
    ...flags,
    dataset,
    ...(!flags.data && paths.length > 0 && { decimal: undefined }),
  });
  const gathered = await dealsOf(session, paths, flags, grid.base, setup, data);
  const options = {
    ...gathered,
    ...gridOptionsOf(gathered.deals, grid, against),
    criteria: setup.criteria,
    to: flags.to,
  };
  const run = await runAnalysis<BookOptions, BookResult>(session, 'book', options, [data]);
  const { deals, warnings } = run.result;
  printWarnings(warnings);
  if (flags.format !== 'table')
    for (const { name, reason } of deals) if (reason) tell(name, [`Not sized. ${reason}`]);
  if (flags.out && format) {
    await writeWholeFile(
      flags.out,
      await renderReport(session, runReport(run, adjustmentsBehind(session.db, [run])), format),
    );
    console.error(`Wrote ${flags.out}.`);
  }
  const standing = (record: typeof grid): object =>
    picked(record, 'id', 'name', 'status', 'effective', 'oneSignature', 'hash');
  printRun(flags, run, {
    json: { grid: standing(grid), ...(against && { against: standing(against) }), ...run.result },
    records: deals.map((deal) => ({
      ...picked(deal, 'name', 'base', 'rating', ...FIGURE_NAMES, 'standing', 'reason'),
      ...(deal.before && {
        turnsShort: deal.turnsShort,
        before: picked(deal.before, 'required', 'headroom', 'shortfall', 'supportedRating'),
      }),
      factors: deal.ownSource ? 'Its own' : gridLabel(grid),
    })),
  });
}

function importBook(paths: string[], flags: Flags): Promise<void> {
  if (paths.length === 0) throw new InputError('--import needs a file of deals.');
  const asOf = parseInput(isoDateField, flags.asOf ?? today());
  return withWorkspace(flags, async (services) => {
    const { criteria, base } = await setupOf(services, flags);
    const setting = {
      criteria,
      base: parseInput(currencyField, flags.base ?? base),
      saved: savedDeals(services.db).map(({ body }) => body),
    };
    const read = await readFiles(services, paths, flags, setting);
    const { deals, absent } = storeDeals(
      services.db,
      read,
      asOf,
      listed(paths.map((path) => basename(path))),
      { deleteAbsent: flags.deleteAbsent },
    );
    printOutput(flags, {
      json: { asOf, deals, absent },
      records: deals,
      sections: [
        {
          id: 'import',
          title: `The book as of ${asOf}`,
          blocks: importBlocks(deals, absent, flags.deleteAbsent),
        },
      ],
    });
  });
}

async function writeTemplate(session: Session, path: string): Promise<void> {
  if (!/\.xlsx$/i.test(path))
    throw new InputError(`--template must name an .xlsx file, and ${path} does not.`);
  await writeWholeFile(path, await bookWorkbook(session, session.db ? tabledDeals(session.db) : []));
  console.error(`Wrote ${path}.`);
}

export function register(program: Command): void {
  const sizing = ['grid', 'against', 'out', 'data', 'to'];
  const command = program
    .command('book')
    .description('every deal against a grid, and what a new grid does to them')
    .argument('[files...]', 'the deals, as JSON, a workbook or CSV (default: the workspace’s)')
    .option('--grid <grid>', 'an id in the workspace, or a file (default: the approved grid)')
    .option('--against <grid>', 'the grid before, to show what --grid changes')
    .option('--base <code>', 'whose approved grid, and the base of deals that name none')
    .option(
      '--criteria <file>',
      'criteria exported from the window (default: the workspace’s, or as summarised in 2017)',
    )
    .option('--out <file>', 'also write a .pdf or .xlsx report')
    .addOption(
      new Option('--import', 'store the deals in the workspace, updating them by name').conflicts(sizing),
    )
    .addOption(new Option('--as-of <date>', 'with --import: the date of the balances (default: today)'))
    .option(
      '--delete-absent',
      'with --import: delete the deals that the files do not name, with their history',
    )
    .addOption(
      new Option('--template <file>', 'write the workbook to fill in, with the workspace’s deals').conflicts([
        ...sizing,
        'import',
      ]),
    );
  addCommonFlags(addDataFlags(addOptionFlags(command, FIELDS))).action((paths: string[], flags: Flags) => {
    const { template } = flags;
    if (flags.import) return importBook(paths, flags);
    if (flags.deleteAbsent) throw new InputError('--delete-absent needs --import.');
    if (flags.asOf) throw new InputError('--as-of needs --import. To choose the date of spot, give --to.');
    return withSession(flags, (session) =>
      template ? writeTemplate(session, template) : sizeBook(session, paths, flags),
    );
  });
}
