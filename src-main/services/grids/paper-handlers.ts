import type { paperApi } from '#shared/api/paper';
import type { Handlers } from '../context';
import { saveAs } from '../files';
import { REPORT_FILTERS } from '../render-report';
import { storedGridPaper } from './paper';

export const paperHandlers: Handlers<typeof paperApi> = {
  'grids.paper': ({ id, options }, context) =>
    saveAs(context.dialogs, `Committee paper, grid ${id}`, REPORT_FILTERS.pdf, () =>
      storedGridPaper(context, id, options),
    ),
};
