import { z } from 'zod';
import { counted, listed } from '../document/format';
import { InputError } from '../errors';
import { methodsField, stressOptions, type StressOptions } from '../factors/options';
import { findGrade, type Grade } from '../factors/rating-scale';
import { fileFormatField, nameField, parseInput, reasonField } from '../fields';
import { option } from '../option';
import { SIDES, type Side } from '../rates/series';
import { covers, ruleField, scopeText, type Rule } from './rules';

const shared = stressOptions.shape;
const MOST_RULES = 2000;

/** What tunes the methods, and can move a factor. */
const settingsField = stressOptions.pick({
  paths: true,
  precision: true,
  seed: true,
  daysPerMonth: true,
  keepZeros: true,
  blockSize: true,
  threshold: true,
  evtConvention: true,
  garchStart: true,
});

/** The team's standing methodology for one base. */
export const policyField = z.strictObject({
  format: fileFormatField('tailmark-policy/1'),
  base: shared.base,
  dataset: option(nameField.optional(), { label: 'Dataset', absent: 'The one changed last' }),
  from: shared.from,
  to: shared.to,
  currencies: option(shared.currencies, { absent: 'Every currency that is still quoted' }),
  ratings: option(
    z.array(z.string().trim()).min(1, 'Choose at least one rating.').default(['AAA', 'AA', 'A', 'BBB']),
    {
      label: 'Ratings',
    },
  ),
  ratingScale: shared.ratingScale,
  horizons: shared.horizons,
  /** Of several, each cell takes the most prudent. */
  method: option(
    z.union([z.string().trim(), methodsField], 'Name a method, or a list of methods.').default('credibility'),
    {
      label: 'Method',
      names: 'of the stress methods',
    },
  ),
  methodReason: option(reasonField.optional(), { label: 'Reason for the method' }),
  evidence: shared.evidence,
  settings: option(settingsField.prefault({}), { label: 'Settings' }),
  choices: shared.choices,
  groups: shared.groups,
  panel: option(nameField.optional(), { label: 'Panel of peers', absent: 'The bundled IMF panel' }),
  historyFloor: option(z.string().trim().nullable().default('AA'), {
    label: 'History floor',
    help: 'At this rating and above, no factor is milder than the worst move that the currency has made.',
    absent: 'None',
  }),
  rounding: option(z.number().min(0).max(0.1).nullable().default(0.005), {
    label: 'Rounding',
    help: 'Factors are rounded down to a multiple of this, so that the grid does not move on every quote. 0 is no rounding.',
  }),
  amberAt: option(z.number().min(0.01).max(1).default(0.5), {
    label: 'Amber from',
    unit: '%',
    help: 'The monitor turns amber once the market has used this share of a stress.',
  }),
  rules: option(z.array(ruleField).max(MOST_RULES).default([]), {
    label: 'Rules',
    write: ({ length }) => counted(length, 'rule'),
  }),
});
export type Policy = z.infer<typeof policyField>;

/** Where a new policy can start from. */
export const POLICY_STARTS = {
  default: {
    label: 'Credibility, with the history floor at AA',
    policy: { method: 'credibility', historyFloor: 'AA' },
  },
  2017: {
    label: 'The 2017 methodology: Best fit, with no floor',
    policy: { method: 'bestfit', historyFloor: null },
  },
} as const;

export function methodsOf({ method }: Pick<Policy, 'method'>): string[] {
  return [method].flat();
}

function gradeOf({ ratingScale }: Policy, rating: string, field: string): Grade {
  const grade = findGrade(ratingScale, rating);
  if (grade) return grade;
  const known = listed(ratingScale.map((each) => each.rating));
  throw new InputError(
    `The rating scale has no rating "${rating}", which "${field}" names. It has ${known}.`,
    field,
  );
}

/** The grid's ratings, the highest first. */
export function gradesOf(policy: Policy): Grade[] {
  return [...new Set(policy.ratings.map((rating) => gradeOf(policy, rating, 'ratings')))].sort(
    (a, b) => b.confidence - a.confidence,
  );
}

export function floorConfidence(policy: Policy): number {
  return policy.historyFloor === null
    ? Infinity
    : gradeOf(policy, policy.historyFloor, 'historyFloor').confidence;
}

/** The stress run that gives one side's model factors. */
export function stressOptionsOf(policy: Policy, side: Side): StressOptions {
  const { base, from, to, horizons, choices, groups, evidence, settings, methodReason } = policy;
  const ratingScale = gradesOf(policy);
  const methods = methodsOf(policy);
  const adoption = { methods, reason: methodReason ?? 'The policy’s method.' };
  const { confidence } = ratingScale[0];
  return stressOptions.parse({
    ...settings,
    base,
    from,
    to,
    side,
    horizons,
    ratingScale,
    confidence,
    methods,
    adoption,
    choices,
    groups,
    evidence,
  });
}

function ruleFault(at: number, rule: Rule, fault: string, field?: string): InputError {
  return new InputError(
    `Rule ${at + 1} (${scopeText(rule)}) ${fault}`,
    ['rules', at, field].filter((part) => part !== undefined).join('.'),
  );
}

/** A name that the grid lacks is refused even beside names that match: it is most likely a slip. */
function checkScope(policy: Policy, rule: Rule, at: number): void {
  const grades = gradesOf(policy);
  const lacking = {
    currencies: rule.currencies?.filter(
      (code) => code === policy.base || !(policy.currencies?.includes(code) ?? true),
    ),
    ratings: rule.ratings?.filter((rating) => !findGrade(grades, rating)),
    horizons: rule.horizons
      ?.filter((months) => !policy.horizons.includes(months))
      .map((months) => `the horizon ${months}`),
  };
  for (const [field, names = []] of Object.entries(lacking)) {
    if (names.length > 0)
      throw ruleFault(
        at,
        rule,
        `matches nothing for ${listed(names)}, which the policy’s ${field} do not include.`,
        field,
      );
  }
}

function checkProxy(policy: Policy, rule: Rule, at: number): void {
  if (rule.kind !== 'proxy' || rule.like === policy.base) return;
  const borrowed = SIDES.flatMap((side) =>
    policy.ratings.flatMap((rating) =>
      policy.horizons.map((horizon) => ({ currency: rule.like, side, rating, horizon })),
    ),
  ).filter((place) => covers({ ...rule, currencies: undefined }, place));
  const link = policy.rules.findIndex(
    (other) => other.kind === 'proxy' && borrowed.some((place) => covers(other, place)),
  );
  if (link < 0) return;
  const how =
    link === at
      ? `makes ${rule.like} a proxy of itself`
      : `is like ${rule.like}, which rule ${link + 1} makes a proxy too`;
  throw ruleFault(
    at,
    rule,
    `${how}. A chain of proxies is not allowed: name a currency that has factors of its own.`,
    'like',
  );
}

/** What the schema cannot see: how the fields bear on one another. */
export function checkPolicy(policy: Policy): Policy {
  gradesOf(policy);
  floorConfidence(policy);
  if (policy.currencies?.includes(policy.base)) {
    throw new InputError(`${policy.base} is the base, so it cannot be one of the currencies.`, 'currencies');
  }
  if (policy.from && policy.to && policy.from > policy.to)
    throw new InputError('The window starts after its end.', 'from');
  policy.rules.forEach((rule, at) => checkScope(policy, rule, at));
  policy.rules.forEach((rule, at) => checkProxy(policy, rule, at));
  return policy;
}

/** Takes a policy, or a document that holds one as `policy`. A fault in a rule names the rule. */
export function parsePolicy(json: unknown): Policy {
  const held = typeof json === 'object' && json !== null && 'policy' in json ? json.policy : json;
  const { rules } = Object(held) as { rules?: unknown };
  (Array.isArray(rules) ? rules : []).forEach((rule, at) => {
    try {
      parseInput(ruleField, rule);
    } catch (error) {
      const { message, field } = error as InputError;
      throw new InputError(
        `Rule ${at + 1}${field ? `, "${field}"` : ''}: ${message}`,
        ['rules', at, field].join('.'),
      );
    }
  });
  return checkPolicy(parseInput(policyField, held));
}
