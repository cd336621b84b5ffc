import type { Command } from 'commander';
import type { Run } from '#shared/analyses/run';
import type { StressOptions } from '#shared/factors/options';
import type { StressFactor, StressResult } from '#shared/factors/result';
import type { Section } from '#shared/document/blocks';
import { addDataFlags, type DataFlags } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession } from '../session';
import { addStudyFlags, studyOptions, type StudyFlags } from '../study-flags';
import { picked } from '../records';
import { addPanelFlags, loadDataAndPanel, type PanelFlags } from '../panel';

interface Flags extends CommonFlags, DataFlags, PanelFlags, StudyFlags {
  byRating?: boolean;
  details?: boolean;
}

function recordOf(cell: StressFactor): object {
  const record = picked(cell, 'currency', 'horizon', 'confidence', 'method', 'factor', 'low', 'high');
  return {
    ...record,
    ...picked(cell, 'status', 'reason', 'note', 'paths', 'parameterLow', 'parameterHigh', 'implausible'),
  };
}

/** The summary and each currency's table of methods, unless more is asked for. */
function shownSections({ sections }: Run, { byRating, details }: Flags): Section[] {
  if (byRating) return sections.filter(({ id }) => id === 'ratings');
  if (details) return sections.filter(({ workbookOnly }) => !workbookOnly);
  const tables = sections
    .filter(({ id }) => id.startsWith('currency:'))
    .flatMap(({ blocks }) => blocks.filter(({ id }) => id?.startsWith('by-method:')));
  return [
    { id: 'by-method', title: 'Every method', blocks: tables },
    ...sections.filter(({ id }) => id === 'summary'),
  ];
}

export function register(program: Command): void {
  const command = program.command('stress').description('stress factors by currency, horizon and method');
  addCommonFlags(addPanelFlags(addDataFlags(addStudyFlags(command))))
    .option('--by-rating', 'print the adopted factors at every rating of the scale')
    .option('--details', 'print the fits, intervals, method notes and data too')
    .action((flags: Flags) =>
      withSession(flags, async (session) => {
        const options = studyOptions(flags, session.db);
        const data = await loadDataAndPanel(session, flags);
        const run = await runAnalysis<StressOptions, StressResult>(session, 'stress', options, data);
        const { factors, ratings, warnings } = run.result;
        printWarnings(warnings, ({ currency }) => currency);
        for (const { currency } of warnings.filter(({ code }) => code === 'suspect-quotes'))
          console.error(`Check the data, ${currency}: \`tailmark rates\` lists its spikes and breaks.`);
        const records = flags.byRating
          ? ratings.map((cell) => ({ rating: cell.rating, ...recordOf(cell) }))
          : factors.map(recordOf);
        printRun(flags, run, { records, sections: shownSections(run, flags) });
      }),
    );
}
