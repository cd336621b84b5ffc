export interface WarningKind {
  label: string;
  /** For what nearly every run has: marked as loudly, it would drown the rest. */
  minor?: true;
  /** Of any currency's factors, so that one footnote serves a whole table. */
  meaning?: string;
  advice?: string;
}

/** In order of weight: doubtful data and missing figures, then figures that may mislead, then remarks. */
const KINDS = {
  'suspect-quotes': {
    label: 'Check the data',
    meaning: 'The window holds a spike, a break or a likely misread, which the factors take as real.',
    advice: 'The findings under Data list each.',
  },
  missing: { label: 'Missing', meaning: 'No method and no rule gives a factor for some cells.' },
  implausible: {
    label: 'Implausible',
    meaning:
      'Nothing is sized on a factor that is struck out: it is under 0.01, or its log loss is over three times both the worst seen and that of the peers.',
    advice: 'Adopt another method or a lower rating, or override the factor with a reason.',
  },
  inverted: {
    label: 'Inverted',
    meaning: 'A fixed factor is milder than that of a shorter horizon or a lower rating.',
  },
  'stale-data': { label: 'Stale data', meaning: 'The last quote is over ten days older than the cut-off.' },
  'review-due': { label: 'Review due', meaning: 'The review date of a rule has passed.' },
  'big-move': {
    label: 'Big move',
    meaning: 'A factor has moved by 0.03 or more since the last approved grid.',
  },
  unusable: { label: 'Not tested' },
  'no-factor': { label: 'No factor' },
  'no-spot': { label: 'No spot rate' },
  'not-covered': { label: 'Not covered' },
  'incomplete-total': { label: 'Incomplete total' },
  'over-pool': { label: 'More than the pool' },
  'unusual-input': { label: 'Unusual input' },
  peg: {
    label: 'Managed rate',
    meaning: 'A pegged or managed rate: its past says nothing of a break.',
    advice: 'Adopt Credibility or Peers, or set the factor by judgement.',
  },
  'held-fixed': { label: 'Held fixed' },
  'history-worse': {
    label: 'History was worse',
    meaning: 'A loss in the window exceeded this factor.',
    advice: 'Consider adopting the most prudent of the method and Historical.',
  },
  'no-mean': { label: 'No mean' },
  'heavy-tail': {
    label: 'Very heavy tail',
    meaning:
      'The fitted tail is so extreme that the factor rests on extrapolation and can move far on little new data.',
    advice: 'Compare the other methods.',
  },
  'bounded-tail': { label: 'Bounded tail' },
  'rejected-fit': { label: 'Rejected fit' },
  'estimates-disagree': { label: 'Wide range' },
  'not-stationary': { label: 'Not stationary' },
  dependent: { label: 'Dependent values' },
  'beyond-sample': { label: 'Beyond the sample' },
  'short-history': {
    label: 'Short history',
    meaning: 'Under four years of daily returns, which may hold no crisis.',
    advice: 'Widen the window, or use a longer source.',
  },
  'no-group': {
    label: 'In no group',
    meaning: 'The currency is in no group of peers, and is given the emerging group’s factors.',
    advice: 'Check the code, and put it in a group.',
  },
  'no-peers': {
    label: 'No peers',
    meaning: 'The panel gives no factor, so this one rests on the currency’s own history alone.',
    advice: 'Use another panel, or a larger group.',
  },
  'old-panel': {
    label: 'Old panel',
    meaning: 'The panel of peers ends three years or more before the cut-off.',
    advice: 'Put a newer monthly dataset in its place.',
  },
  imprecise: {
    label: 'Imprecise',
    meaning: 'The currency’s own factor could not be evaluated to within 0.001.',
    advice: 'Compare it with Robust GARCH on many paths.',
  },
  'common-history': { label: 'Dates left out' },
  'no-windows': { label: 'Nothing to test on' },
  'stale-spot': { label: 'Old spot rate' },
  'short-report': { label: 'Short report' },
  'differs-from-report': { label: 'Not as reported' },
  'zero-dilution': { label: 'No dilution' },
  'override-unused': { label: 'Override not used' },
  overridden: { label: 'Override' },
  caveat: { label: 'Caveat' },
  'few-beyond': { label: 'Few values' },
  ties: { label: 'Ties' },
  'few-paths': {
    label: 'Too few paths',
    meaning: 'Fewer than 100 paths lie beyond the quantile, so the factor is noisy.',
    advice: 'Use more paths.',
  },
  'non-monotone': {
    label: 'Longer horizon is milder',
    meaning: 'This factor is milder than that of a shorter horizon.',
    advice: 'Consider using the shorter one’s.',
  },
  'volatility-clustering': {
    label: 'Volatility clusters',
    minor: true,
    meaning:
      'Large moves follow one another, so a method that draws days independently is likely to be too mild.',
    advice: 'Compare it with a GARCH method.',
  },
} satisfies Record<string, WarningKind>;

export type WarningCode = keyof typeof KINDS;
export const WARNING_KINDS: Record<WarningCode, WarningKind> = KINDS;
