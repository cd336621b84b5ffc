import type { Distribution } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import { bodyTailDistribution } from './body-tail';
import type { ContinuousLaw } from './law';

export function dailyDistribution(law: ContinuousLaw): Distribution {
  return law.kind === 'family' ? distributionOf(law.spec) : bodyTailDistribution(law);
}
