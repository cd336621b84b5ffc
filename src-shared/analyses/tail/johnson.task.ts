import type { Task } from '../../compute';
import { familyOf } from '../../distributions/families';
import { attempt, Unavailable, type Outcome } from '../../errors';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { lawRisk } from '../../inference/law-risk';
import { logLikelihood } from '../../inference/likelihood';
import { plottedRanks } from '../../tails/curves';
import type { JohnsonFit } from '../../tails/result';
import { riskFigures } from '../../tails/risk-figures';
import { requireFittable } from '../../tails/usable';

interface JohnsonInput {
  family: string;
  ascending: Float64Array;
  confidence: number;
}

function fitJohnson({ family, ascending, confidence }: JohnsonInput): JohnsonFit {
  requireFittable(ascending, 'in the sample');
  const params = familyOf(family).fit(ascending);
  const law = familyOf(family).create(params);
  const logLik = logLikelihood(ascending, law);
  if (!Number.isFinite(logLik)) throw new Unavailable('The fitted law gives some values no density.');
  const n = ascending.length;
  return {
    family,
    params,
    logLik,
    ad: goodnessOfFit(ascending, law).ad,
    endPoints: [...law.support],
    ...riskFigures(() => lawRisk(law, 1 - confidence)),
    plot: plottedRanks(n).map((rank) => [(rank - 0.5) / n, Math.exp(law.logCdf(ascending[rank - 1]))]),
  };
}

export const johnsonTask: Task<JohnsonInput, Outcome<JohnsonFit>> = {
  name: 'tail-johnson',
  cached: true,
  run: (input) => attempt(() => fitJohnson(input)),
};
