import type { reportsApi } from '#shared/api/reports';
import { runReport } from '#shared/report/run-report';
import { loadRun } from '../store/runs';
import type { Handlers } from './context';
import { saveAs } from './files';
import { renderReport, REPORT_FILTERS } from './render-report';
import { adjustmentsBehind } from '../store/snapshots';

export const reportHandlers: Handlers<typeof reportsApi> = {
  'runs.export': ({ id, format, sections }, context) => {
    const run = loadRun(context.db, id);
    return saveAs(context.dialogs, `${run.label}, run ${id}`, REPORT_FILTERS[format], () =>
      renderReport(context, runReport(run, adjustmentsBehind(context.db, [run]), sections), format),
    );
  },
};
