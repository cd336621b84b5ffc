import type { StoredRun } from '#shared/analyses/run';
import type { Grid } from '#shared/grid/grid';
import { changeBlocks } from '#shared/grid/present/change';
import type { Study } from '#shared/study/study';
import { listGrids } from '../../store/grids';
import { listIssues } from '../../store/issues';
import type { Services } from '../context';
import { compareGrids } from '../grids/compare';
import { looseGrid, openGrid } from '../grids/record';
import { recentRateData } from '../rate-data';

/** A leading grid's change since the last issued one, or else since the first of `otherwise` that can be compared with it. */
export async function gridChangeOf(
  services: Services,
  study: number,
  lead: StoredRun<unknown, Grid>,
  otherwise: (number | undefined)[],
): Promise<Study['gridChange']> {
  const { db } = services;
  const comparable = listGrids(db).filter(({ id, base }) => id !== lead.id && base === lead.result.base);
  const issued = listIssues(db, study).map(({ adopted }) => adopted?.run);
  const before = [...issued.reverse(), ...otherwise].find((run) => comparable.some(({ id }) => id === run));
  if (before === undefined) return undefined;
  const after = looseGrid(lead.result, lead.sources);
  const change = await compareGrids(services, openGrid(db, before), after, ({ sources }) =>
    recentRateData(db, sources),
  );
  const blocks = changeBlocks(change).map((block) =>
    block.type === 'note' ? { ...block, lead: `Since grid ${before}.` } : block,
  );
  return { before, blocks };
}
