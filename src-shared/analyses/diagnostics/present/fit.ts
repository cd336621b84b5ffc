import { familyLabel } from '../../../distributions/families';
import {
  column,
  table,
  type Cell,
  type NoteBlock,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { asSentence, listed } from '../../../document/format';
import { TEST_LABELS, TESTS } from '../../../inference/fit-result';
import {
  parameterTable,
  pValueCell,
  rankingTable,
  SHORT_LABELS,
  voteNote,
} from '../../../inference/present-fit';
import type { DiagnosticsOptions } from '../options';
import type { DiagnosticsResult, FitPanel } from '../result';
import { factorsTable, worstDaysTable } from './drivers';
import { fitChartSections } from './fit-charts';
import { optional, section } from './parts';
import { choicesFor } from '../../../factors/options';

function choiceNotes({ best }: FitPanel, options: DiagnosticsOptions): NoteBlock[] {
  const votes = listed(TESTS.map((test) => `${SHORT_LABELS[test]} for ${familyLabel(best.votes[test])}`));
  const vote = { ...voteNote(best), lead: `Votes: ${votes}.` };
  const byHand = choicesFor(options, options.currency).family;
  if (!byHand) return [vote];
  const lead = `${familyLabel(byHand.id)} is chosen by hand.`;
  return [vote, { type: 'note', tone: 'info', lead, text: `Reason: ${asSentence(byHand.reason)}` }];
}

function bootstrapTable({ bootstrap }: FitPanel, { currency }: DiagnosticsResult): TableBlock {
  return table('bootstrap', {
    title: `${currency}: bootstrap p-values`,
    columns: [
      column('family', 'Family'),
      ...TESTS.map((test) => column(test, TEST_LABELS[test], 'p-value')),
      column('samples', 'Samples', 'integer'),
    ],
    rows: bootstrap.map((found): Cell[] =>
      found.ok
        ? [
            familyLabel(found.family),
            ...TESTS.map((test) => pValueCell(found.value[test])),
            found.value.replicates,
          ]
        : [{ value: familyLabel(found.family), notes: [found.reason] }, null, null, null, null],
    ),
    caption:
      'Samples are drawn from each fitted law and refitted, so these p-values allow for the fitting. ' +
      'The least that they can be is one over the number of samples plus one.',
  });
}

export function fitSections(
  panel: FitPanel,
  result: DiagnosticsResult,
  options: DiagnosticsOptions,
): Section[] {
  const { best, family, bootstrap } = panel;
  const ranking = rankingTable(
    best,
    `${result.currency}: families ranked by their fit to the daily returns`,
    family,
  );
  return [
    section('fit', 'ranking', 'Ranking of the families', ranking, ...choiceNotes(panel, options)),
    ...(bootstrap.length > 0
      ? [section('fit', 'bootstrap', 'Bootstrap p-values', bootstrapTable(panel, result))]
      : []),
    section('fit', 'factors', 'Factor by family', factorsTable(panel, result)),
    ...fitChartSections(panel, result),
    section('fit', 'worst-days', 'Worst days', worstDaysTable(panel, result)),
    optional(
      section(
        'fit',
        'parameters',
        'Parameters',
        parameterTable(best, `${result.currency}: fitted parameters`),
      ),
    ),
  ];
}
