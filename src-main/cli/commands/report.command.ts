import { Option, type Command } from 'commander';
import type { Run } from '#shared/analyses/run';
import { EXPORT_FORMATS, type ExportFormat } from '#shared/api/reports';
import { rollForwardField } from '#shared/api/studies';
import { counted, listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { PAPERS, type Paper } from '#shared/report/report-document';
import { runReport } from '#shared/report/run-report';
import { writeWholeFile } from '../../export/write-file';
import type { Services } from '../../services/context';
import { renderReport } from '../../services/render-report';
import { openStudy, studyNamed } from '../../services/studies/open';
import { studyFile } from '../../services/studies/publish';
import { rollForward } from '../../services/studies/roll-forward';
import { loadRun } from '../../store/runs';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, countArgument, listArgument, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { runAnalysis, withSession, withWorkspace, type Session } from '../session';
import { addStudyFlags, studyOptions, type StudyFlags } from '../study-flags';
import { loadStudy } from '../../store/studies';
import { formatOf } from '../out-file';
import { adjustmentsBehind } from '../../store/snapshots';
import { PRESETS, sectionsOfPreset, type Preset } from '#shared/report/presets';

interface Flags extends CommonFlags, DataFlags, StudyFlags {
  out: string;
  study?: string;
  run?: number;
  rollForward: boolean;
  period?: string;
  sections?: string[];
  preset?: Preset;
  fixedSheetNames?: boolean;
  paper?: Paper;
}

interface Made {
  bytes: Uint8Array;
  runs: Run[];
}

const ALWAYS = ['out', 'format', 'workspace', 'workers', 'fixedSheetNames'];
const ONLY_WITH = {
  study: ['study', 'rollForward', 'period', 'to'],
  run: ['run', 'sections', 'preset', 'paper'],
};

/** A stored study or run has its own options. To ignore others in silence would mislead. */
function refuseStrayFlags(command: Command, { study, run }: Flags): void {
  const mode = study !== undefined ? 'study' : run !== undefined ? 'run' : null;
  const fits = (name: string): boolean =>
    mode ? [...ALWAYS, ...ONLY_WITH[mode]].includes(name) : !['rollForward', 'period'].includes(name);
  const stray = command.options.find(
    (option) =>
      command.getOptionValueSource(option.attributeName()) === 'cli' && !fits(option.attributeName()),
  );
  if (stray)
    throw new InputError(
      mode
        ? `${stray.long} cannot be used with --${mode}, which has its own options.`
        : `${stray.long} needs --study.`,
    );
}

function chosenSections(run: Run, { sections, preset }: Flags): string[] | undefined {
  if (preset) return sectionsOfPreset(preset, run.sections);
  const known = run.sections.filter(({ workbookOnly }) => !workbookOnly).map(({ id }) => id);
  const chosen = sections?.join() === 'all' ? known : sections;
  const unknown = chosen?.find((id) => !known.includes(id));
  if (unknown)
    throw new InputError(`--sections: the run has no section "${unknown}". It has ${listed(known)}.`);
  return chosen;
}

async function ofRun(
  services: Services | Session,
  run: Run,
  flags: Flags,
  format: ExportFormat,
): Promise<Made> {
  const report = {
    ...runReport(run, adjustmentsBehind(services.db, [run]), chosenSections(run, flags)),
    paper: flags.paper ?? 'A4',
  };
  return {
    bytes: await renderReport({ ...services, numberedSheets: !flags.fixedSheetNames }, report, format),
    runs: [run],
  };
}

async function ofStudy(services: Services, name: string, flags: Flags, format: ExportFormat): Promise<Made> {
  const id = studyNamed(services.db, name);
  const asked = flags.to !== undefined || flags.period !== undefined;
  if (asked && !flags.rollForward)
    throw new InputError('--to and --period cannot be used with --no-roll-forward.');
  if (flags.rollForward && (asked || openStudy(services.db, id).hasNewerData)) {
    const { overrides } = loadStudy(services.db, id);
    await rollForward(services, id, parseInput(rollForwardField, { to: flags.to, period: flags.period }));
    console.error(`Rolled "${name}" forward. Its report is a draft until it is issued.`);
    const lapsed = overrides.length - loadStudy(services.db, id).overrides.length;
    if (lapsed > 0) console.error(`${counted(lapsed, 'override')} lapsed with the new data.`);
  }
  return {
    bytes: await studyFile({ ...services, numberedSheets: !flags.fixedSheetNames }, id, format),
    runs: openStudy(services.db, id).parts.map(({ run }) => run),
  };
}

function make(flags: Flags, format: ExportFormat): Promise<Made> {
  const { study, run } = flags;
  if (study !== undefined) return withWorkspace(flags, (services) => ofStudy(services, study, flags, format));
  if (run !== undefined)
    return withWorkspace(flags, (services) => ofRun(services, loadRun(services.db, run), flags, format));
  return withSession(flags, async (session) => {
    const options = studyOptions(flags, session.db);
    const data = await loadData(session, flags);
    const made = await runAnalysis(session, 'stress', options, [data], (run) => chosenSections(run, flags));
    return ofRun(session, made, flags, format);
  });
}

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('write a PDF or a workbook: of stress factors, of a saved study or of a stored run')
    .requiredOption('--out <file>', 'the .pdf or .xlsx file to write')
    .option('--study <name>', 'a study in the workspace; rolled forward first if it has newer data')
    .option('--no-roll-forward', 'with --study: leave it on the data that it has')
    .option('--period <text>', 'with --study: the name of the new period, such as "Q4 2025"')
    .option('--run <id>', 'a run in the workspace, of any analysis', countArgument)
    .option('--sections <ids>', 'the sections to print, or "all"', listArgument)
    .addOption(
      new Option('--preset <name>', 'how much of a run to print')
        .choices(Object.keys(PRESETS))
        .conflicts('sections'),
    )
    .option('--fixed-sheet-names', 'name a workbook’s sheets as the window does, whatever else it holds')
    .addOption(new Option('--paper <size>', 'the paper size (default: A4)').choices(PAPERS));
  addCommonFlags(addDataFlags(addStudyFlags(command))).action(async (flags: Flags) => {
    refuseStrayFlags(command, flags);
    const { bytes, runs } = await make(flags, formatOf(flags.out, EXPORT_FORMATS));
    await writeWholeFile(flags.out, bytes);
    console.error(`Wrote ${flags.out}.`);
    const json = { out: flags.out, bytes: bytes.length, runs: runs.flatMap(({ id }) => id ?? []) };
    const sections = flags.study === undefined ? runs[0].sections.slice(0, 1) : [];
    printOutput(flags, { json, records: [json], sections });
  });
}
