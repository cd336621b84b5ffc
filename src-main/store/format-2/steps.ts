import type { Migration } from '../migrate';
import { AUDIT_SUBJECTS } from './audit-subjects';
import { chainLog } from './chain-log';
import { sealRuns } from './seal-runs';
import { GRIDS } from './grids';
import { IDENTITY } from './identity';
import { DEAL_VERSIONS } from './deal-versions';
import { MONITOR } from './monitor';
import { firstPolicy } from './first-policy';

/** In order, one file a step. */
export const FORMAT_2: readonly Migration[] = [
  AUDIT_SUBJECTS,
  sealRuns,
  chainLog,
  GRIDS,
  firstPolicy,
  IDENTITY,
  DEAL_VERSIONS,
  MONITOR,
];
