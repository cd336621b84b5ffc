import { familyLabel, familyOf } from '../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Cell,
  type Column,
  type NoteBlock,
  type TableBlock,
} from '../document/blocks';
import { counted, formatValue, listed } from '../document/format';
import {
  failedTests,
  SIGNIFICANCE,
  TEST_LABELS,
  TESTS,
  type BestFit,
  type BootstrapPValues,
  type Fit,
  type GoodnessOfFit,
  type TestId,
} from './fit-result';

export const SHORT_LABELS: Record<TestId, string> = { ks: 'KS', ad: 'AD', cvm: 'CvM' };
const ONE_DECIMAL = { decimals: 1 };

export const P_VALUE_COLUMNS: Column[] = TESTS.map((test) =>
  column(`${test}P`, SHORT_LABELS[test], 'p-value', 'p-value'),
);

export function pValueCells(tests: GoodnessOfFit): Cell[] {
  return TESTS.map((test) => pValueCell(tests[test].p));
}

export function pValueCell(p: number): Cell {
  return p < SIGNIFICANCE ? { value: p, tone: 'rejected' } : p;
}

export function familyCell(family: string, inUse: string): Cell {
  return { value: familyLabel(family), ...(family === inUse && { strong: true, tone: 'highlight' }) };
}

/** The winner first, then by Anderson-Darling, which breaks ties. */
export function ranked({ fits, chosen }: BestFit): Fit[] {
  const won = (fit: Fit): number => Number(fit.family === chosen);
  return [...fits].sort((a, b) => won(b) - won(a) || a.ad.statistic - b.ad.statistic);
}

/** Every family with its criteria and tests. `inUse` differs from the vote where a family was chosen by hand. */
export function rankingTable(best: BestFit, title: string, inUse: string = best.chosen): TableBlock {
  const rows = ranked(best).map((fit): Cell[] => [
    familyCell(fit.family, inUse),
    fit.logLik,
    fit.aic,
    fit.bic,
    ...TESTS.map((test): Cell => ({
      value: fit[test].statistic,
      ...(best.votes[test] === fit.family && { strong: true, tone: 'highlight' }),
    })),
    ...pValueCells(fit),
  ]);
  const skipped = best.skipped.map(({ family, reason }) => `${familyLabel(family)}. ${reason}`);
  return table('ranking', {
    title,
    columns: [
      column('family', 'Family'),
      ...columnsOf({ logLikelihood: 'Log-likelihood', aic: 'AIC', bic: 'BIC' }, ONE_DECIMAL),
      ...TESTS.map((test) => column(`${test}Statistic`, SHORT_LABELS[test], 'factor', 'Statistic')),
      ...P_VALUE_COLUMNS,
    ],
    rows,
    caption: [
      `Three tests each vote for their smallest statistic: ${listed(TESTS.map((test) => `${TEST_LABELS[test]} (${SHORT_LABELS[test]})`))}.`,
      ...skipped,
    ].join(' '),
  });
}

export function parameterTable(best: BestFit, title: string): TableBlock {
  const rows = ranked(best).flatMap(({ family, params, standardErrors }) =>
    familyOf(family).parameters.map((name): Cell[] => [
      familyLabel(family),
      name,
      params[name],
      standardErrors[name] ?? { value: null, notes: ['The likelihood gives no standard error here.'] },
    ]),
  );
  const columns: Column[] = [
    ...columnsOf({ family: 'Family', parameter: 'Parameter' }),
    ...columnsOf({ estimate: 'Estimate', standardError: 'Standard error' }, 'general'),
  ];
  return table('parameters', { title, columns, rows });
}

/** Which family won and how, and whether it passes its tests. */
export function voteNote({ fits, chosen, votes }: BestFit): NoteBlock {
  const count = TESTS.filter((test) => votes[test] === chosen).length;
  const how =
    count > 1 ? `with ${count} of 3 votes` : 'as Anderson-Darling’s choice, since no family has two votes';
  const failed = fits.filter(({ family }) => family === chosen).flatMap(failedTests);
  const outcome =
    failed.length === 0
      ? 'No test rejects it at 5%.'
      : `It is rejected at 5% by ${listed(failed.map((test) => TEST_LABELS[test]))}.`;
  const text = `${familyLabel(chosen)} is the best fit, ${how}. ${outcome}`;
  return { type: 'note', tone: failed.length === 0 ? 'verdict' : 'rejected', text };
}

export function bootstrapNote(family: string, found: BootstrapPValues): NoteBlock {
  const values = TESTS.map((test) => `${SHORT_LABELS[test]} ${formatValue(found[test], 'p-value')}`);
  const rejected = TESTS.some((test) => found[test] < SIGNIFICANCE);
  return {
    type: 'note',
    tone: rejected ? 'rejected' : 'info',
    lead: 'Bootstrap p-values.',
    text:
      `${listed(values)}, from ${counted(found.replicates, 'refitted sample')}. They allow for the fitting, which the ` +
      `tabulated ones do not, and ${rejected ? 'reject' : 'do not reject'} the ${familyLabel(family)} fit at 5%.`,
  };
}
