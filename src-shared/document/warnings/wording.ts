import { longDate, type IsoDate } from '../../dates';
import { counted, factorText, formatValue, listed } from '../format';
import type { WarningCode } from './kinds';
import { GRID_WORDING } from './grid-wording';

export interface Words {
  /** What happened, fit for a reader who cannot act on it. */
  finding: string;
  /** What the analyst can do about it. */
  advice?: string;
  /** The figure behind it in a few words, for lists of many currencies. */
  evidence?: string;
}

type Ending = { pair: string; last: IsoDate };
type Calibration = { pair: string; returns: number; split: IsoDate; needed: number };

const whole = (value: number): string => formatValue(value, 'integer');
const rough = (value: number): string => formatValue(value, { decimals: 2 });
const level = (confidence: number): string => formatValue(confidence, 'confidence');
const ends = ({ pair, last }: Ending): string => `${pair} ends on ${longDate(last)}`;
const holds = ({ pair, returns, split }: Calibration): string =>
  `${pair} has ${counted(returns, 'daily return')} up to ${longDate(split)}`;
const failedChecks = ({ failed }: { failed: string[] }): string =>
  `${listed(failed.map((check) => `“${check}”`))} ${failed.length > 1 ? 'fail' : 'fails'}`;
/** For a reason that is worded where it arises, since a cell or a form shows it too. */
const asGiven = ({ reason }: { reason: string }): Words => ({ finding: reason });

const WIDEN = 'Widen the window, or use a longer source.';
const COMPARE = 'Compare the other methods before adopting it.';

/** The words for each code, from its values. Where a code arises in several ways, each is `code/case`. */
export const WORDING = {
  ...GRID_WORDING,
  'suspect-quotes': (v: { pair: string; kind: string; date: IsoDate; more: number; scored: boolean }) => ({
    finding:
      `${v.pair} has a ${v.kind} on ${longDate(v.date)}${v.more > 0 ? `, and ${v.more} more such` : ''}. ` +
      (v.scored
        ? 'It is scored as a real move, and can decide the league table.'
        : 'It is taken as a real move.'),
    advice: 'If it is a redenomination or a bad quote, adjust the data or leave the currency out.',
    evidence: `${v.kind} on ${longDate(v.date)}`,
  }),
  'suspect-quotes/misread': (v: { pair: string; why: string }) => ({
    finding: `${v.pair} rests on quotes that are likely misread. ${v.why}`,
    advice: 'Correct or confirm them under Data, or read the file again with --map or --confirm.',
    evidence: 'likely misread',
  }),
  'suspect-quotes/deal': (v: { deal: string; doubt: string }) => ({
    finding: `${v.deal}: ${v.doubt}`,
    advice: 'Correct or confirm them under Data, and build the grid again if its factors rest on them.',
    evidence: 'likely misread',
  }),
  peg: (v: { pair: string; anchor: string; stretch: string }) => ({
    finding: `${v.pair} ${v.stretch}: it looks pegged or managed, with ${v.anchor} as its anchor. Its past says nothing of a break.`,
    advice: 'Adopt Credibility or Peers, or set its factor by judgement.',
    evidence: `anchor ${v.anchor}`,
  }),
  implausible: (v: { method: string; months: string; horizon: number; factor: number; why: string }) => ({
    finding: `The ${v.method} factor is implausible at ${v.months}. At ${counted(v.horizon, 'month')} it is ${factorText(v.factor)}. ${v.why}`,
    advice: 'Adopt another method or a lower rating, or override the factor with a reason.',
    evidence: `${factorText(v.factor)} at ${counted(v.horizon, 'month')}`,
  }),
  'implausible/pool': (v: { side: string; method: string; factor: number; why: string }) => ({
    finding: `The ${v.side} factor of ${factorText(v.factor)}, from ${v.method}, is implausible, so nothing is sized on it. ${v.why}`,
    advice: 'Use another method, such as Credibility, or override the factor with a reason.',
  }),
  'no-spot': (v: { pair: string }) => ({
    finding: `The window holds no ${v.pair} rate, so there is no spot rate and no guarantee.`,
    advice: 'Override the spot rate.',
  }),
  'no-group': (v: { currency: string; group: string }) => ({
    finding: `${v.currency} is in no group of peers, so it is given the ${v.group} group’s factors.`,
    advice: 'Check the code, and put it in a group.',
  }),
  'no-peers': (v: { reason: string }) => ({
    finding: `${v.reason} Credibility is therefore the currency’s own factor alone.`,
    advice: 'Use another panel, or a larger group.',
  }),
  'old-panel': (v: { last: IsoDate; cutOff: IsoDate }) => ({
    finding: `The panel of peers ends on ${longDate(v.last)}, three years or more before the cut-off of ${longDate(v.cutOff)}.`,
    advice: 'Put a newer monthly dataset in its place.',
  }),
  imprecise: (v: { months: string; margin: number }) => ({
    finding: `At ${v.months}, the currency’s own factor could not be evaluated to within ${v.margin}.`,
    advice: 'Check the data for a break, and compare it with Robust GARCH on many paths.',
  }),
  'short-history/none': (v: { reason: string }) => ({
    finding: `${v.reason} Its factors are those of its peers.`,
    evidence: 'peers alone',
  }),
  'history-worse': (v: {
    method: string;
    months: string;
    horizon: number;
    span: string;
    ended: IsoDate;
    seen: number;
    modelled: number;
  }) => ({
    finding: `A loss in the window exceeded the ${v.method} factor at ${v.months}: the ${v.span} to ${longDate(v.ended)} gave ${factorText(v.seen)}, against ${factorText(v.modelled)}.`,
    advice: 'Consider adopting the most prudent of it and Historical.',
    evidence: `${factorText(v.seen)} against ${factorText(v.modelled)} at ${counted(v.horizon, 'month')}`,
  }),
  'history-worse/portfolio': (v: {
    method: string;
    horizon: string;
    seen: string;
    modelled: string;
    others: string[];
  }) => ({
    finding:
      `Over ${v.horizon}, the historical VaR of these positions is ${v.seen}, against ${v.modelled} by the ${v.method} method.` +
      (v.others.length > 3
        ? ` History was also worse at ${v.others.length} other horizons.`
        : v.others.length > 0
          ? ` History was also worse over ${listed(v.others)}.`
          : ''),
    advice: 'Consider the larger figure, and see the worst windows under Scenarios.',
  }),
  'non-monotone': (v: { method: string; months: string }) => ({
    finding: `The ${v.method} factor at ${v.months} is milder than at a shorter horizon.`,
    advice: 'A position passes through the shorter horizon too, so consider using that factor.',
  }),
  'volatility-clustering': (v: { p: number }) => ({
    finding: `Large moves follow one another (Ljung-Box on squared returns, p-value ${formatValue(v.p, 'p-value')}), so a method that draws days independently is likely to be too mild.`,
    advice: 'Compare it with a GARCH method.',
  }),

  'heavy-tail/cauchy': () => ({
    finding:
      'The daily returns are fitted by a Cauchy law, which has no mean and no variance. The factor rests on single days far beyond any in the window.',
    advice: COMPARE,
    evidence: 'Cauchy',
  }),
  'heavy-tail/student': (v: { df: number }) => ({
    finding: `The daily returns are fitted by a Student t with ${rough(v.df)} degrees of freedom, which has no finite variance. The factor rests on single days far beyond any in the window.`,
    advice: COMPARE,
    evidence: `${rough(v.df)} degrees of freedom`,
  }),
  'heavy-tail/daily-gpd': (v: { shapes: string; limit: number }) => ({
    finding: `The GPD shape of the daily returns is ${v.shapes}, beyond ±${v.limit}. The factor is mostly extrapolation.`,
    advice: COMPARE,
    evidence: `shape ${v.shapes}`,
  }),
  'heavy-tail/evt': (v: { law: string; limit: number; months: string; shape: number }) => ({
    finding:
      `The ${v.law} shape is ${v.limit > 0 ? 'above' : 'below'} ${v.limit} at ${v.months} (reaching ${rough(v.shape)}): ` +
      (v.limit > 0
        ? 'the tail has no finite variance, and the factor is mostly extrapolation.'
        : 'the tail ends abruptly just past the worst loss seen, and the factor allows for little beyond it.'),
    advice: 'Check its stability in the Workbench.',
    evidence: `shape ${rough(v.shape)}`,
  }),
  'heavy-tail/garch-residuals': () => ({
    finding:
      'The GARCH residuals are fitted by a Student t at its limit of 2 degrees of freedom, so they have hardly a finite variance.',
  }),
  'heavy-tail/garch-day': (v: { date: IsoDate; share: number }) => ({
    finding: `One day, ${longDate(v.date)}, holds ${formatValue(v.share, { percentDecimals: 0 })} of the variance of the GARCH residuals. Scaling them to unit variance shrinks every other day, so the factor can be far too mild or far too harsh.`,
    advice: 'Compare it with Robust GARCH.',
  }),
  'heavy-tail/sample': (v: { shape: number; k: number; low: number; high: number }) => ({
    finding: `The GPD's shape is ${rough(v.shape)} on ${counted(v.k, 'excess', 'excesses')} (95% interval ${rough(v.low)} to ${rough(v.high)}). ${v.low > 0.5 ? 'A tail so heavy has no variance' : 'That leaves open how heavy the tail is'}, and the GPD's expected shortfall is very uncertain.`,
  }),

  'few-paths': (v: { beyond: number; needed: number }) => ({
    finding: `Fewer than ${v.beyond} paths lie beyond the quantile, so the factor is noisy.`,
    advice: `Use at least ${whole(v.needed)} paths.`,
  }),
  'few-paths/copulas': (v: { beyond: number; needed: number }) => ({
    finding: `Fewer than ${v.beyond} paths lie beyond the VaR, so the copulas’ figures are noisy.`,
    advice: `Use at least ${whole(v.needed)} paths.`,
  }),
  'few-paths/backtest': (v: { beyond: number }) => ({
    finding: `Fewer than ${v.beyond} paths lie beyond the quantile, so simulated factors are noisy, and their breach counts move with the seed.`,
    advice: 'Use more paths before deciding between two methods that are close.',
  }),

  'short-history': (v: { returns: number; needed: number }) => ({
    finding: `The window holds ${counted(v.returns, 'daily return')}, under the ${whole(v.needed)} that four years give, so it may hold no crisis.`,
    advice: WIDEN,
    evidence: counted(v.returns, 'return'),
  }),
  'short-history/losses': (v: { losses: number; needed: number }) => ({
    finding: `There are ${counted(v.losses, 'daily loss', 'daily losses')}, under the ${whole(v.needed)} that four years give, so they may hold no crisis.`,
    advice: WIDEN,
  }),
  'short-history/calibrated': (v: Calibration) => ({
    finding: `${holds(v)}, under the ${whole(v.needed)} that four years give, so its factors may rest on no crisis.`,
  }),
  'short-history/not-calibrated': (v: Calibration) => ({
    finding: `${holds(v)}, and a calibration needs ${v.needed}.`,
    advice: 'Choose a later split date, or a longer source.',
  }),
  'short-history/joins-late': (v: { pair: string; years: string; needed: number; joins: string | null }) => ({
    finding:
      `${v.pair} is not calibrated in ${v.years}, having fewer than ${counted(v.needed, 'daily return')} by then. ` +
      (v.joins ? `It joins at the end of ${v.joins}.` : 'It is not tested.'),
  }),

  unusable: asGiven,
  'no-windows': (v: { pair: string; months: string; split: IsoDate }) => ({
    finding: `${v.pair} has no whole window of ${v.months} after ${longDate(v.split)}.`,
    advice: 'Choose an earlier calibration, or shorter horizons.',
  }),
  'no-windows/split': (v: Ending) => ({
    finding: `${ends(v)}, so no quote follows the split date.`,
    advice: 'Choose an earlier one.',
  }),
  'no-windows/first-year': (v: Ending & { year: number }) => ({
    finding: `${ends(v)}, so no quote follows a calibration at the end of ${v.year}.`,
    advice: 'Choose an earlier first year.',
  }),
  'no-windows/late-years': (v: Ending & { years: string }) => ({
    finding: `${ends(v)}, so its factors from ${v.years} have no window, and count in the mean factor alone.`,
  }),

  'beyond-sample': (v: { n: number; confidence: number }) => ({
    finding: `${counted(v.n, 'value')} cannot show the ${level(v.confidence)} level. The sample's own VaR and ES are just its worst value, which probably understates them, and the fitted figures are extrapolations.`,
  }),
  'few-beyond': (v: { beyond: number; confidence: number }) => ({
    finding: `The sample has only ${counted(v.beyond, 'value')} beyond its ${level(v.confidence)} VaR, so every estimate is rough.`,
  }),
  ties: (v: { n: number; distinct: number }) => ({
    finding: `Only ${whole(v.distinct)} of the ${counted(v.n, 'value')} differ. The fits and the dip test assume no ties, so their p-values are too small.`,
  }),
  'no-mean': (v: { model: string }) => ({
    finding: `The ${v.model} has no mean, so its expected shortfall is infinite.`,
  }),
  'rejected-fit': (v: { model: string; edge: string }) => ({
    finding: `A test rejects the ${v.model} at 5%.`,
    advice: `Try another ${v.edge}.`,
  }),
  'rejected-fit/far-end': (v: { count: number; mean: number; farMean: number | null }) => ({
    finding: `The sample contradicts the tail fit: its ${v.count} worst losses average ${formatValue(v.mean)}, and the fit expects ${formatValue(v.farMean ?? 'an infinite mean')}.`,
    advice: 'Try another family or cut.',
  }),
  dependent: (v: { failed: string[] }) => ({
    finding: `The values depend on those before them (${failedChecks(v)}), so the intervals are too narrow.`,
    advice: 'Give return levels a run length.',
  }),
  'not-stationary': (v: { failed: string[] }) => ({
    finding: `One law does not hold throughout (${failedChecks(v)}), so the figures describe the whole window and not the present.`,
    advice: 'Compare a later window.',
  }),
  'bounded-tail': (v: { model: string; endPoint: number }) => ({
    finding: `The ${v.model} allows no loss above ${formatValue(v.endPoint)} and is used beyond the sample, where nothing supports that bound.`,
  }),
  'estimates-disagree': (v: { ranges: { figure: string; least: number; most: number }[] }) => ({
    finding: `The estimates disagree: ${v.ranges.map(({ figure, least, most }) => `${figure} runs from ${formatValue(least)} to ${formatValue(most)}`).join(', and ')}.`,
    advice: 'See which curve follows the worst values.',
  }),

  caveat: asGiven,
  'common-history': (v: { dates: number; longest: number; spans: string[] }) => ({
    finding: `Only the ${whole(v.dates)} dates that all currencies share are used, of up to ${whole(v.longest)}: ${v.spans.join('; ')}. Crises on other dates are left out.`,
  }),
  'held-fixed': (v: { currency: string; reason: string }) => ({
    finding: `The copulas hold ${v.currency} fixed, so it adds no risk to them. ${v.reason}`,
    advice: 'Judge it by a scenario.',
  }),

  'no-factor': asGiven,
  'not-covered': asGiven,
  'short-report': asGiven,
  'incomplete-total': (v: { agency: string; lack: string; reason: string }) => ({
    finding: `The ${v.agency} total ${v.lack}, so it and its guarantee are lower bounds. ${v.reason}`,
  }),
  'over-pool': (v: { agency: string }) => ({
    finding: `The ${v.agency} reserves exceed the whole pool.`,
    advice: 'Check the ratios and their units.',
  }),
  'unusual-input': (v: { input: string; typed: string; high: boolean; meant: string | null }) => ({
    finding: `${v.input} of ${v.typed} is unusually ${v.high ? 'high' : 'low'}.`,
    advice: v.meant ? `Was ${v.meant} meant?` : undefined,
  }),
  'unusual-input/spot': (v: { spot: number; currency: string; base: string }) => ({
    finding: `The spot rate ${v.spot} is far from the last quote. It is read as ${v.currency} per ${v.base}.`,
    advice: 'Check that it is not inverted.',
  }),
  'zero-dilution': () => ({
    finding: 'The dilution ratio is zero, so the dilution reserves hold no stressed dilution.',
    advice: 'Check that the pool has none.',
  }),
  'differs-from-report': (v: { inputs: string[] }) => ({
    finding: `The transaction differs from its servicer report in ${listed(v.inputs)}. The transaction’s figures are used.`,
  }),
  'stale-spot': (v: Ending & { newest: IsoDate }) => ({
    finding: `${v.pair} was last quoted on ${longDate(v.last)}, although the data runs to ${longDate(v.newest)}. The spot rate is that old.`,
  }),
  'override-unused': (v: { overridden: string; pair: string }) => ({
    finding: `The override is for ${v.overridden}, so it is not used for ${v.pair}.`,
  }),
  'override-unused/factors': (v: { setFor: string; terms: string }) => ({
    finding: `The factors were overridden for ${v.setFor}, so the override’s are not used for ${v.terms}.`,
    advice: 'Override them again if they should hold here too.',
  }),
  'override-unused/rate-stress': (v: { setFor: string; rating: string }) => ({
    finding: `The rate stress was typed for ${v.setFor}, so it is not used at ${v.rating}.`,
  }),
  overridden: (v: { figures: string[]; reason: string }) => ({
    finding: `Set by judgement: ${listed(v.figures)}. Reason: ${v.reason}`,
  }),
} satisfies Partial<Record<WarningCode | `${WarningCode}/${string}`, (values: never) => Words>>;
