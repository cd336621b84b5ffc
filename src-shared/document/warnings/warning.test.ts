import { expect, it } from 'vitest';
import { WARNING_KINDS } from './kinds';
import { isWarningNote, warningNotes } from './notes';
import { gravestFirst, upgradeWarning, warning } from './warning';
import { WORDING } from './wording';

const clustering = warning('volatility-clustering', { p: 0.01 }, { currency: 'USD' });
const short = warning('short-history/losses', { losses: 300, needed: 1000 });

it('has words for every code', () => {
  const worded = new Set(Object.keys(WORDING).map((key) => key.split('/')[0]));
  expect(worded).toEqual(new Set(Object.keys(WARNING_KINDS)));
});

it('keeps what happened apart from the advice', () => {
  expect(short).toEqual({
    code: 'short-history',
    currency: null,
    severity: 'serious',
    values: { losses: 300, needed: 1000 },
    finding: 'There are 300 daily losses, under the 1,000 that four years give, so they may hold no crisis.',
    message: `${short.finding} Widen the window, or use a longer source.`,
  });
});

it('draws warnings by weight and severity, each under its own id', () => {
  const notes = warningNotes(gravestFirst([clustering, short, short]));
  expect(notes.map(({ lead, tone }) => [lead, tone])).toEqual([
    ['Short history.', 'warning'],
    ['Short history.', 'warning'],
    ['Volatility clusters.', 'info'],
  ]);
  expect(new Set(notes.filter(isWarningNote).map(({ id }) => id)).size).toBe(3);
});

it('keeps every field of a warning that the first release stored', () => {
  const old = {
    code: 'heavy-tail',
    currency: 'TRY',
    message: 'Heavy.',
    evidence: 'Cauchy',
    methods: ['exact'],
  };
  expect(upgradeWarning(old)).toEqual({ ...old, severity: 'serious', finding: 'Heavy.', values: {} });
});
