import { checkNames } from '#shared/factors/compute-factors';
import { appliedPolicy, cutOffOf } from '#shared/grid/currencies';
import { checkPolicy, stressOptionsOf, type Policy } from '#shared/grid/policy';
import { datasetOf } from '#shared/grid/policy-data';
import type { StoredPolicy } from '#shared/grid/policy-history';
import { listDatasets } from '../../store/datasets';
import { savePolicy } from '../../store/policies';
import type { Services } from '../context';
import { recentRateData } from '../rate-data';

/** Saves a policy only if a grid can be built from it: its methods exist, and its rules match the currencies that it will have. */
export function changePolicy(
  { db }: Pick<Services, 'db'>,
  policy: Policy,
  reason: string,
  edited?: number,
): StoredPolicy {
  checkNames(stressOptionsOf(policy, 'depreciation'));
  const dataset = datasetOf(policy, listDatasets(db));
  if (dataset && !policy.currencies && policy.rules.length > 0) {
    const [data] = recentRateData(db, [dataset.source]);
    checkPolicy(appliedPolicy(policy, data, cutOffOf(data, policy.to)));
  }
  return savePolicy(db, policy, reason, edited);
}
