import type { IsoDate } from '#shared/dates';
import { formatValue } from '#shared/document/format';
import { InputError } from '#shared/errors';
import type { StressResult } from '#shared/factors/result';
import { gradesOf, parsePolicy } from '#shared/grid/policy';
import { ruleText, type Rule } from '#shared/grid/rules';
import { latestOverrides } from '#shared/study/contents';
import { policyInUse } from '../../store/policies';
import { loadRun } from '../../store/runs';
import { inTransaction, type Db } from '../../store/workspace';
import { changePolicy } from '../grids/policy';
import { openStudy } from './open';

/** Adds a fixed rule to the policy for each of a study's latest overrides, which stay as they are. Answers with how many are new. */
export function overridesToRules(db: Db, id: number, reviewBy: IsoDate): number {
  return inTransaction(db, () => {
    const open = openStudy(db, id);
    const latest = latestOverrides(open);
    if (!latest) throw new InputError('This study has no overrides.');
    const { base, side, confidence } = loadRun<unknown, StressResult>(db, latest.run).result;
    const policy = policyInUse(db, base);
    const grade = gradesOf(policy).find((each) => each.confidence === confidence);
    if (!grade) {
      const level = formatValue(confidence, 'confidence');
      throw new InputError(
        `The overrides are at ${level}, and the policy for ${base} has no rating at that confidence.`,
      );
    }
    const present = policy.rules.map((rule) => ruleText(rule, base));
    const added = latest.overrides
      .map(({ currency, horizon, factor, reason }): Rule => {
        const scope = { currencies: [currency], sides: [side], ratings: [grade.rating], horizons: [horizon] };
        return { kind: 'fixed', factor, ...scope, reason, reviewBy };
      })
      .filter((rule) => !present.includes(ruleText(rule, base)));
    const reason = `The overrides of the study "${open.study.name}" became rules.`;
    if (added.length > 0)
      changePolicy({ db }, parsePolicy({ ...policy, rules: [...policy.rules, ...added] }), reason);
    return added.length;
  });
}
