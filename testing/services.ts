import { onTestFinished } from 'vitest';
import { analysisOfKind } from '#main/jobs/analyses';
import type { RunOrder } from '#main/jobs/messages';
import type { Services } from '#main/services/context';
import type { Db } from '#main/store/workspace';
import { runHere } from '#shared/analyses/analysis';
import { parseInput } from '#shared/fields';
import type { ReportDocument } from '#shared/report/report-document';
import { computeHere } from '#shared/compute';
import { taskNamed } from '#main/jobs/catalogue';

/** Computes on this thread, and "prints" a report as its JSON. The end-to-end tests use the real pool and printer. */
export function servicesOn(db: Db): Services {
  const run = async ({ kind, options: raw, data }: RunOrder) => {
    const analysis = analysisOfKind(kind);
    const options = parseInput(analysis.options, raw);
    const result = await runHere(analysis, options, data);
    return {
      label: analysis.label,
      description: analysis.describe(result, options),
      options,
      result,
      sections: analysis.present(result, options),
    };
  };
  onTestFinished(() => void db.close());
  return {
    db,
    pool: {
      run,
      compute: ({ name }: { name: string }, input: unknown) => computeHere(taskNamed(name), input),
    },
    printPdf: async (report: ReportDocument) => Buffer.from(JSON.stringify(report)),
  } as unknown as Services;
}
