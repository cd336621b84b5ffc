import { basename } from 'node:path';
import type { gridsApi } from '#shared/api/grids';
import { parsePolicy } from '#shared/grid/policy';
import { listGrids } from '../../store/grids';
import { listPolicies, policyHistory } from '../../store/policies';
import type { Handlers } from '../context';
import { askSavePath } from '../files';
import { recentRateData } from '../rate-data';
import { buildDraft } from './build';
import { compareGrids } from './compare';
import { importGrid, PUBLISH_FILTERS, publishGrid, readGridFile } from './files';
import { changePolicy } from './policy';
import { openGrid } from './record';
import { listed } from '#shared/document/format';

export const gridHandlers: Handlers<typeof gridsApi> = {
  'policies.list': (_, { db }) => listPolicies(db),
  'policies.history': ({ base }, { db }) => policyHistory(db, base),
  'policies.save': ({ policy, reason, edited }, context) =>
    changePolicy(context, parsePolicy(policy), reason, edited),
  'grids.list': (_, { db }) => listGrids(db),
  'grids.open': ({ id }, { db }) => openGrid(db, id),
  'grids.build': ({ base, to }, context) => buildDraft(context, base, to),
  'grids.compare': ({ before, after }, context) =>
    compareGrids(context, openGrid(context.db, before), openGrid(context.db, after), ({ sources }) =>
      recentRateData(context.db, sources),
    ),
  'grids.import': async ({ file, name, reading }, context) =>
    importGrid(context, await readGridFile(context, context.files.get(file), reading), name),
  'grids.publish': async ({ id, format }, context) => {
    const record = openGrid(context.db, id);
    // The same name every quarter, so that a workbook's link to it survives.
    const name = `Factors ${record.base}${record.status === 'approved' ? '' : ` (${record.status})`}`;
    const path = await askSavePath(context.dialogs, name, PUBLISH_FILTERS[format]);
    if (path === null) return null;
    return listed((await publishGrid(context, record, format, path)).map((file) => basename(file)));
  },
};
