import { longDate, type IsoDate } from '../../dates';
import { counted, factorText } from '../format';

type Faulty = { currency: string; cells: number; first: string; why: string };

const others = (more: number): string =>
  more > 0 ? ` The same holds for ${counted(more, 'other cell')}.` : '';

/** The words for a grid's checks. */
export const GRID_WORDING = {
  missing: (v: Faulty) => ({
    finding:
      `${counted(v.cells, 'cell has', 'cells have')} no factor, the first being ${v.first}. ${v.why}`.trim(),
    advice: 'Choose another method for it, or add a proxy or a fixed rule.',
  }),
  'implausible/cells': (v: Faulty) => ({
    finding:
      `${counted(v.cells, 'cell rests', 'cells rest')} on an implausible factor, the first being ${v.first}. ${v.why}`.trim(),
    advice: 'Choose another method for it, add a proxy or a fixed rule, or waive the check.',
  }),
  inverted: (v: { place: string; factor: number; other: string; harsher: number; more: number }) => ({
    finding: `${v.place} is set to ${factorText(v.factor)}, which is milder than ${factorText(v.harsher)} for ${v.other}.${others(v.more)}`,
    advice: 'Lower the factor, or widen its rule to the shorter horizons and lower ratings.',
  }),
  'stale-data': (v: { pair: string; last: IsoDate; cutOff: IsoDate }) => ({
    finding: `${v.pair} was last quoted on ${longDate(v.last)}, over ten days before the cut-off of ${longDate(v.cutOff)}.`,
    advice: 'Import newer rates, or take the currency out of the policy.',
  }),
  'short-history/no-rates': (v: { currency: string }) => ({
    finding: `The window holds no rates for ${v.currency}.`,
  }),
  'review-due': (v: { rule: number; text: string; date: IsoDate }) => ({
    finding: `Rule ${v.rule} (${v.text}) was to be reviewed by ${longDate(v.date)}.`,
    advice: 'Withdraw it, or give it a later review date.',
  }),
  'big-move': (v: { place: string; before: number; after: number; since: number; more: number }) => ({
    finding: `${v.place} moved from ${factorText(v.before)} in the approved grid ${v.since} to ${factorText(v.after)}${v.more > 0 ? `, and ${counted(v.more, 'other cell')} by 0.03 or more` : ''}.`,
  }),
  'history-worse/cells': (v: {
    place: string;
    factor: number;
    seen: number;
    ended: IsoDate;
    more: number;
  }) => ({
    finding: `${v.place} is ${factorText(v.factor)}, and the stretch to ${longDate(v.ended)} gave ${factorText(v.seen)}.${others(v.more)}`,
    advice: 'A history floor in the policy would hold it to that.',
  }),
};
