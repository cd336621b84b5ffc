import type { Task } from '../compute';
import type { Distribution, Family } from '../distributions/distribution';
import { familyOf } from '../distributions/families';
import { attempt, Unavailable, type Outcome } from '../errors';
import { goodnessOfFit } from '../inference/goodness-of-fit';
import { logLikelihood } from '../inference/likelihood';
import { mean } from '../math/statistics';
import type { Ranking } from './choices';
import type { FarEnd, TailFit, TailFits } from './result';
import { riskFigures, tailFitRisk } from './risk-figures';
import { countUpTo, requireFittable } from './usable';
import { farEndOf, judgeFarEnd } from './far-end';
import { fitTailFamily, tailLawOf } from './ranked-families';

interface TailFitsInput {
  /** The losses beyond the cut, ascending. */
  tail: Float64Array;
  /** As a loss. */
  cut: number;
  share: number;
  confidence: number;
  rankBy: Ranking;
  rankedFamilies: string[];
}

type Unranked = Omit<TailFit, 'ranks'>;

const CRITERIA: Record<Exclude<Ranking, 'overall'>, (fit: Unranked) => number> = {
  ks: (fit) => fit.ks.statistic,
  ad: (fit) => fit.ad.statistic,
  'chi-square': (fit) => fit.chiSquare,
  aic: (fit) => fit.aic,
  aicc: (fit) => fit.aicc,
};

/** Pearson's statistic on 2n^0.4 classes of equal probability, each expecting at least five values if it can. */
export function chiSquare(ascending: Float64Array, law: Distribution): number {
  const n = ascending.length;
  const classes = Math.max(3, Math.min(Math.ceil(2 * n ** 0.4), Math.floor(n / 5)));
  let [squares, before] = [0, 0];
  for (let edge = 1; edge <= classes; edge++) {
    const upTo = edge === classes ? n : countUpTo(ascending, law.quantile(edge / classes));
    squares += (upTo - before) ** 2;
    before = upTo;
  }
  return (squares * classes) / n - n;
}

function fitOne(family: Family, { tail, cut, share, confidence }: TailFitsInput, farEnd: FarEnd): Unranked {
  const params = fitTailFamily(family, tail, cut);
  const law = tailLawOf({ family: family.id, params });
  const logLik = logLikelihood(tail, law);
  if (!Number.isFinite(logLik)) throw new Unavailable('The fitted law gives some values no density.');
  const count = family.parameters.length;
  const aic = 2 * count - 2 * logLik;
  const { ks, ad } = goodnessOfFit(tail, law);
  return {
    family: family.id,
    params,
    logLik,
    aic,
    aicc: aic + (2 * count * (count + 1)) / (tail.length - count - 1),
    ks,
    ad,
    chiSquare: chiSquare(tail, law),
    ...judgeFarEnd(law, farEnd, tail.length),
    ...riskFigures(() => tailFitRisk(law, share, confidence)),
  };
}

/** Fits that differ only by where a search stopped share a rank. */
function withRanks(fit: Unranked, fits: Unranked[]): TailFit {
  const ranks = Object.entries(CRITERIA).map(([name, score]): [string, number] => [
    name,
    1 + fits.filter((other) => score(other) < score(fit) - 1e-6).length,
  ]);
  const overall = mean(ranks.map(([, rank]) => rank));
  return { ...fit, ranks: { ...Object.fromEntries(ranks), overall } as TailFit['ranks'] };
}

function fitTail(input: TailFitsInput): TailFits {
  requireFittable(input.tail, 'beyond the cut');
  const farEnd = farEndOf(input.tail, input.cut);
  const fits: Unranked[] = [];
  const failed: TailFits['failed'] = [];
  for (const family of input.rankedFamilies.map(familyOf)) {
    const outcome = attempt(() => fitOne(family, input, farEnd));
    if (outcome.ok) fits.push(outcome.value);
    else failed.push({ family: family.id, reason: outcome.reason });
  }
  if (fits.length === 0) throw new Unavailable(failed[0].reason);
  const ranked = fits
    .map((fit) => withRanks(fit, fits))
    .sort(
      (a, b) =>
        Number(!b.contradicted) - Number(!a.contradicted) ||
        a.ranks[input.rankBy] - b.ranks[input.rankBy] ||
        a.ranks.ad - b.ranks.ad,
    );
  return { ranked, failed, farEnd };
}

export const tailFitsTask: Task<TailFitsInput, Outcome<TailFits>> = {
  name: 'tail-ranked-fits',
  cached: true,
  run: (input) => attempt(() => fitTail(input)),
};
