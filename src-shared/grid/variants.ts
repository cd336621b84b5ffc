import { toDay, toIso, type IsoDate } from '../dates';
import { listed } from '../document/format';
import { methodsOf, POLICY_STARTS, type Policy } from './policy';

/** The policy with one thing changed, and its rules and floor as they are. */
export interface Variant {
  what: 'Window' | 'Method' | 'Confidence';
  label: string;
  policy: Policy;
}

const WINDOW_YEARS = [10, 5];
const DAYS_A_YEAR = 365.25;
/** One for each of the ideas that the methods rest on: pooled history, independent days, and the worst seen. */
const OTHER_METHODS = ['credibility', 'peers', 'exact', 'historical'];

function withMethod(policy: Policy, method: string): Policy {
  const choices = Object.fromEntries(
    Object.entries(policy.choices).map(([currency, own]) => [currency, { ...own, adoption: undefined }]),
  );
  return { ...policy, method, choices, methodReason: undefined, evidence: undefined };
}

/** `first` is the date of the earliest quote that the grid read. */
export function variantsOf(
  policy: Policy,
  first: IsoDate,
  cutOff: IsoDate,
  methodName: (id: string) => string,
): Variant[] {
  const windows = WINDOW_YEARS.map((years) => ({
    years,
    from: toIso(Math.round(toDay(cutOff) - years * DAYS_A_YEAR)),
  })).filter(({ from }) => from > first);
  const tails = { 'Half the tail probability': 0.5, 'Twice the tail probability': 2 };
  return [
    ...windows.map(({ years, from }): Variant => ({
      what: 'Window',
      label: `The last ${years} years`,
      policy: { ...policy, from },
    })),
    ...OTHER_METHODS.filter((id) => listed(methodsOf(policy)) !== id).map((id): Variant => ({
      what: 'Method',
      label: methodName(id),
      policy: withMethod(policy, id),
    })),
    ...Object.entries(tails).map(([label, times]): Variant => {
      const ratingScale = policy.ratingScale.map((grade) => ({
        ...grade,
        confidence: Number((1 - times * (1 - grade.confidence)).toPrecision(12)),
      }));
      return { what: 'Confidence', label, policy: { ...policy, ratingScale } };
    }),
  ];
}

/** As it stood: no rule, floor, rounding or choice. For one rating and horizon, since it draws a million paths a currency. */
export function methodologyOf2017(policy: Policy, rating: string, horizon: number): Policy {
  const { method, historyFloor } = POLICY_STARTS[2017].policy;
  return {
    ...withMethod(policy, method),
    historyFloor,
    ratings: [rating],
    horizons: [horizon],
    rules: [],
    choices: {},
    rounding: null,
  };
}
