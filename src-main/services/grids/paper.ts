import { isExampleBook } from '#shared/analyses/book/present/list';
import { methodName } from '#shared/factors/methods/registry';
import type { GridRecord, StoredGrid } from '#shared/grid/record';
import { committeePaper } from '#shared/report/quarter/committee-paper';
import type { PaperFacts, PaperOptions } from '#shared/report/quarter/paper-facts';
import { listGrids } from '../../store/grids';
import { previewBook } from '../book/request';
import type { Services } from '../context';
import { redsOf, watchGrid } from '../monitor/watch';
import { recentRateData } from '../rate-data';
import { compareGrids } from './compare';
import { approvedBefore, openGrid } from './record';
import { currencyAnnexes, fullGridAnnex, peersAnnex } from '#shared/report/quarter/annexes';
import { validationAnnex, type Validation } from '#shared/report/quarter/validation';
import type { ReportDocument } from '#shared/report/report-document';
import { validationOf, withoutRates } from './validation';
import { teamEvents } from '../../store/team';
import { decisionOf } from '#shared/grid/approval';

async function factsOf(services: Services, record: StoredGrid): Promise<PaperFacts> {
  const { db } = services;
  const approved = approvedBefore(listGrids(db), record);
  const earlier = approved && openGrid(db, approved.id);
  const to = record.cutOff ?? undefined;
  const [change, book, monitoring, reds] = await Promise.all([
    earlier && compareGrids(services, earlier, record, ({ sources }) => recentRateData(db, sources)),
    previewBook(services, { grid: record.id, against: earlier?.id, to }),
    earlier && watchGrid(services, earlier, { to }, 'paper'),
    redsOf(services, record.base),
  ]);
  return {
    record,
    previous: earlier && change ? { record: earlier, change } : null,
    book: isExampleBook(book) ? null : book,
    monitoring: monitoring ?? null,
    reds: reds.filter(({ grid, response }) => grid === earlier?.id || (!response && grid < record.id)),
    teamEvents: teamEvents(db, earlier && decisionOf(earlier.acts)?.at).filter(
      ({ at }) => at <= (decisionOf(record.acts)?.at ?? at),
    ),
    methodName,
  };
}

function paperOf(facts: PaperFacts, options: PaperOptions, validation?: Validation): ReportDocument {
  return committeePaper(
    facts,
    options,
    validation && [
      fullGridAnnex(facts),
      ...currencyAnnexes(facts),
      ...peersAnnex(facts),
      validationAnnex(validation, facts),
    ],
  );
}

/** The paper of a grid in the workspace, with the grid that it replaces, the book and the monitor. */
export async function storedGridPaper(
  services: Services,
  id: number,
  options: PaperOptions,
): Promise<Uint8Array> {
  const record = openGrid(services.db, id);
  const facts = await factsOf(services, record);
  // First without the annexes, so that options that do not fit are refused before minutes of work.
  const paper = paperOf(facts, options);
  return services.printPdf(
    options.annexes ? paperOf(facts, options, await validationOf(services, record)) : paper,
  );
}

export function looseGridPaper(
  { printPdf }: Pick<Services, 'printPdf'>,
  record: GridRecord,
  options: PaperOptions,
): Promise<Uint8Array> {
  const facts = {
    record,
    previous: null,
    book: null,
    monitoring: null,
    reds: [],
    teamEvents: [],
    methodName,
  };
  return printPdf(paperOf(facts, options, options.annexes ? withoutRates(record) : undefined));
}
