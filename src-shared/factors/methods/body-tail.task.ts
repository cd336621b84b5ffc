import type { Task } from '../../compute';
import type { DistributionSpec } from '../../distributions/distribution';
import type { GoodnessOfFit } from '../../inference/fit-result';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { bodyTailDistribution, fitBodyTail } from '../../simulation/body-tail';
import type { BodyTailLaw } from '../../simulation/law';

export interface BodyTailFit {
  law: BodyTailLaw;
  tests: GoodnessOfFit;
}

interface Returns {
  returns: Float64Array;
  body: DistributionSpec;
}

export const bodyTailFitTask: Task<Returns, BodyTailFit> = {
  name: 'body-tail-fit',
  cached: true,
  run({ returns, body }: Returns): BodyTailFit {
    const law = fitBodyTail(returns, body);
    return { law, tests: goodnessOfFit(returns, bodyTailDistribution(law)) };
  },
};
