import { onTestFinished } from 'vitest';
import type { Services } from '#main/services/context';
import type { Db } from '#main/store/workspace';
import type { ReportDocument } from '#shared/report/report-document';
import { poolHere } from './pool-here';

/** Computes on this thread, and "prints" a report as its JSON. The end-to-end tests use the real pool and printer. */
export function servicesOn(db: Db): Services {
  onTestFinished(() => void db.close());
  return {
    db,
    pool: poolHere(),
    printPdf: async (report: ReportDocument) => Buffer.from(JSON.stringify(report)),
  } as unknown as Services;
}
