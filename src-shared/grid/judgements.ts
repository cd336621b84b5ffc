import { DEFAULT_ADOPTED_METHOD, type StressOptions } from '../factors/options';
import { DEFAULT_RATING_SCALE, findGrade, type RatingScale } from '../factors/rating-scale';
import { methodsOf, POLICY_STARTS, policyField, stressOptionsOf, type Policy } from './policy';
import type { StoredPolicy } from './policy-history';

/** The part of a policy that the Stress factors screen, the Workbench and the Backtest work under. */
export type Judgements = Pick<StressOptions, 'adoption' | 'choices' | 'evidence' | 'groups'> &
  Pick<Policy, 'panel'>;

const STARTING_METHODS: string[] = [POLICY_STARTS.default.policy.method, DEFAULT_ADOPTED_METHOD];

/** The method that a policy merely started with is no adoption: keeping a threshold must not change the method on screen. */
export function judgementsOf(policy: Policy): Judgements {
  const { methodReason, evidence, choices, groups, panel } = policy;
  const isAdopted = methodReason !== undefined || !STARTING_METHODS.includes(methodsOf(policy).join());
  const adoption = isAdopted ? stressOptionsOf(policy, 'depreciation').adoption : undefined;
  return {
    adoption: adoption && { ...adoption, evidence },
    evidence: adoption ? undefined : evidence,
    choices,
    groups,
    panel,
  };
}

export function withJudgements(policy: Policy, change: Partial<Judgements>): Policy {
  const { adoption, ...rest } = change;
  if (!('adoption' in change)) return { ...policy, ...rest };
  const methods = adoption?.methods ?? [POLICY_STARTS.default.policy.method];
  const method = methods.length === 1 ? methods[0] : methods;
  return {
    ...policy,
    ...rest,
    method,
    methodReason: adoption?.reason,
    evidence: adoption?.evidence ?? rest.evidence,
  };
}

/** The grid keeps those of its ratings that the scale has. */
export function withScale(policy: Policy, ratingScale: RatingScale): Policy {
  const kept = policy.ratings.filter((rating) => findGrade(ratingScale, rating));
  return {
    ...policy,
    ratingScale,
    ratings: kept.length > 0 ? kept : ratingScale.map(({ rating }) => rating),
  };
}

/** A base's policy, or else the defaults on the team's scale. `stored` has the one saved last first. */
export function policyAmong(stored: readonly Pick<StoredPolicy, 'policy'>[], base: string): Policy {
  const own = stored.find(({ policy }) => policy.base === base);
  if (own) return own.policy;
  const start = withScale(
    policyField.parse({ base }),
    stored.at(0)?.policy.ratingScale ?? DEFAULT_RATING_SCALE,
  );
  return findGrade(start.ratingScale, start.historyFloor ?? undefined)
    ? start
    : { ...start, historyFloor: null };
}
