import type { Command } from 'commander';
import { diagnosticsOptions, PANELS, type DiagnosticsOptions } from '#shared/analyses/diagnostics/options';
import { verdictsOf } from '#shared/analyses/diagnostics/present/verdicts';
import { recordsOf, withChartsAsTables } from '#shared/analyses/diagnostics/records';
import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
import type { Run } from '#shared/analyses/run';
import type { Block, Section } from '#shared/document/blocks';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { runReport } from '#shared/report/run-report';
import { writeWholeFile } from '../../export/write-file';
import { renderReport } from '../../services/render-report';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, listArgument, repeated, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession, type LoadedData, type Session } from '../session';
import { addStudyFlags, studyOptions, type StudyFlags } from '../study-flags';
import { FieldFlag } from '../option-flags';
import { formatOf } from '../out-file';
import { EXPORT_FORMATS } from '#shared/api/reports';
import { adjustmentsBehind } from '../../store/snapshots';
import { addPanelFlags, loadDataAndPanel, type PanelFlags } from '../panel';

interface Flags extends CommonFlags, DataFlags, PanelFlags, StudyFlags {
  horizon?: number;
  panel?: string[];
  section?: string[];
  horizons?: number[];
  compareData?: string[];
  compareDataset?: string;
  comparePair?: string;
  out?: string;
}

type DiagnosticsRun = Run<DiagnosticsOptions, DiagnosticsResult>;

function optionsOf(flags: Flags, { db }: Session): object {
  const { currency, horizons, horizon = horizons?.[0] } = flags;
  if (currency?.length !== 1)
    throw new InputError('Name one currency with --currency, such as --currency USD.');
  if (flags.comparePair && !flags.compareData) throw new InputError('--compare-pair needs --compare-data.');
  const implied = PANELS.filter((panel) => flags.section?.some((id) => id.startsWith(`${panel}:`)));
  const panels = flags.panel ?? (implied.length > 0 ? implied : undefined);
  return { ...studyOptions(flags, db, diagnosticsOptions.shape), currency: currency[0], horizon, panels };
}

async function secondSource(session: Session, flags: Flags): Promise<LoadedData[]> {
  const { compareData: data, compareDataset: dataset, comparePair: pair } = flags;
  if (!data && dataset === undefined) return [];
  return [await loadData(session, { data, dataset, pair, prefix: '--compare-' })];
}

function sectionOf({ sections }: DiagnosticsRun, id: string): Section {
  const section = sections.find((each) => each.id === id);
  if (section) return section;
  throw new InputError(
    `--section: this run has no "${id}". It has ${listed(sections.map((each) => each.id))}.`,
  );
}

function withChartsNamed(section: Section): Section {
  const pointer = (block: Block): Block =>
    block.type === 'chart'
      ? {
          type: 'note',
          text: `${block.caption ?? ''}\nFor the chart’s points: --section ${section.id}`.trim(),
        }
      : block;
  return { ...section, blocks: section.blocks.map(pointer) };
}

function print(flags: Flags, run: DiagnosticsRun, chosen: Section[] | undefined): void {
  const { result, options } = run;
  const all = run.sections.filter(({ workbookOnly }) => !workbookOnly);
  const verdicts = result.assumptions && verdictsOf(result.assumptions, result, options.lags);
  printWarnings(result.warnings, () => result.currency);
  printRun(flags, run, {
    json: { ...result, verdicts, sections: chosen ?? all },
    records: chosen?.flatMap(recordsOf) ?? result.factors,
    sections:
      chosen?.map(withChartsAsTables) ?? all.filter(({ id }) => id !== 'warnings').map(withChartsNamed),
  });
}

export function register(program: Command): void {
  const command = program
    .command('diagnose')
    .description('the fits, tails, assumption checks and comparisons behind one currency’s factor')
    .addOption(new FieldFlag('currencies', '--currency <code>', 'such as USD').argParser(listArgument))
    .option(
      '--section <ids>',
      'only these charts and tables, such as fit:qq; a chart prints its points',
      listArgument,
    )
    .option('--compare-data <file>', 'a second source of rates; can be repeated', repeated)
    .option('--compare-dataset <name>', 'a second source among the workspace’s datasets')
    .option('--compare-pair <pair>', 'the pair of a second source that does not name it, as USD/EUR')
    .option('--out <file>', 'also write the sections to a .pdf or .xlsx file');
  addCommonFlags(addPanelFlags(addDataFlags(addStudyFlags(command, diagnosticsOptions.shape)))).action(
    (flags: Flags) => {
      const file =
        flags.out === undefined ? null : { path: flags.out, format: formatOf(flags.out, EXPORT_FORMATS) };
      return withSession(flags, async (session) => {
        const options = optionsOf(flags, session);
        const [rates, ...panel] = await loadDataAndPanel(session, flags);
        const data = [rates, ...(await secondSource(session, flags)), ...panel];
        const run: DiagnosticsRun = await runAnalysis(
          session,
          'diagnostics',
          { ...options, ...(panel.length > 0 && { ownPanel: true }) },
          data,
        );
        const chosen = flags.section?.map((id) => sectionOf(run, id));
        if (file) {
          // A chart alone would not say what it is of, nor what is wrong with it.
          const ids = ['summary', 'warnings', 'adjustments', ...(chosen ?? run.sections).map(({ id }) => id)];
          const report = runReport(run, adjustmentsBehind(session.db, [run]), ids);
          await writeWholeFile(
            file.path,
            await renderReport({ ...session, numberedSheets: true }, report, file.format),
          );
          console.error(`Wrote ${file.path}.`);
        }
        print(flags, run, chosen);
      });
    },
  );
}
