import { Option, type Command } from 'commander';
import { criteriaSchema } from '#shared/deals/criteria';
import type { ReservesOptions } from '#shared/analyses/reserves/options';
import type { ReservesResult } from '#shared/analyses/reserves/result';
import { parseTransaction, type Transaction } from '#shared/deals/transaction';
import { atRating } from '#shared/deals/own-figures';
import {
  calibrationFields,
  DEFAULT_ADOPTED_METHOD,
  requestFields,
  type StressOptions,
} from '#shared/factors/options';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { seriesFor } from '#shared/rates/crosses';
import { loadRun } from '../../store/runs';
import { loadSnapshot } from '../../store/snapshots';
import { addDataFlags, type DataFlags } from '../data';
import { addCommonFlags, countArgument, type CommonFlags } from '../flags';
import { readDefinition } from '../definition-file';
import { printRun, printWarnings } from '../output';
import { addServicerFlags, readServicerReport, type ServicerFlags } from '../servicer-flags';
import { runAnalysis, withSession, type LoadedData, type Session } from '../session';
import { addRatedFlags, ratingScaleFrom, type ConfidenceFlags } from '../study-flags';
import { givenOptions } from '../option-flags';
import { option } from '#shared/option';
import { picked } from '../records';
import { addPanelFlags, loadDataAndPanel, type PanelFlags } from '../panel';

interface Flags extends ServicerFlags, CommonFlags, DataFlags, PanelFlags, ConfidenceFlags {
  base?: string;
  from?: string;
  to?: string;
  method?: string[];
  criteria?: string;
  stressRun?: number;
  details?: boolean;
}

/** The rates, and the options that say how to stress them. */
interface FxSource {
  /** The rates, then any panel of peers. */
  data: LoadedData[];
  options: { stress: { base?: string }; stressRun?: number; from?: string; to?: string };
}

/** A stored run decides all of these. */
const SET_BY_RUN = [
  'data',
  'panelData',
  'panelDataset',
  'base',
  'from',
  'to',
  'method',
  'ratingScale',
  ...Object.keys(calibrationFields),
];

function storedSource({ db }: Session, id: number): FxSource {
  if (!db) throw new InputError('--stress-run needs the --workspace that holds the run.');
  const { kind, label, options, sources } = loadRun<StressOptions>(db, id);
  if (kind !== 'stress')
    throw new InputError(`--stress-run needs a stress run, and run ${id} is "${label}".`);
  return {
    data: sources.map((source) => ({ source, snapshot: loadSnapshot(db, source.hash) })),
    options: { stress: options, stressRun: id, from: options.from, to: options.to },
  };
}

async function flaggedSource(session: Session, flags: Flags): Promise<FxSource> {
  const { base, from, to, method } = flags;
  const stress = {
    base,
    ratingScale: ratingScaleFrom(flags, session.db),
    ...givenOptions(flags, calibrationFields),
    ...(method && { methods: method, adoption: { methods: method, reason: 'Chosen with --method.' } }),
  };
  return { data: await loadDataAndPanel(session, flags), options: { stress, from, to } };
}

/** The window shows the reserves of a pool that has no rates. A script must not take its empty guarantee for a result. */
function requireRates({ currency, fxOverride }: Transaction, { data, options }: FxSource): void {
  const base = options.stress.base?.trim().toUpperCase() ?? 'EUR';
  if (currency !== base && fxOverride?.spot === undefined) seriesFor(data[0].snapshot, base, currency);
}

async function sizeGuarantee(session: Session, file: string, flags: Flags): Promise<void> {
  const report = await readServicerReport(session, flags);
  const read = await readDefinition(file, (json) => parseTransaction(json, report));
  const transaction = flags.rating === undefined ? read : atRating(read, flags.rating);
  const criteria =
    flags.criteria && (await readDefinition(flags.criteria, (json) => parseInput(criteriaSchema, json)));
  const source = flags.stressRun
    ? storedSource(session, flags.stressRun)
    : await flaggedSource(session, flags);
  requireRates(transaction, source);
  const options = { ...source.options, transaction, criteria, confidence: flags.confidence };
  const run = await runAnalysis<ReservesOptions, ReservesResult>(session, 'reserves', options, source.data);

  const { agencies, fx, rating, warnings } = run.result;
  printWarnings(warnings);
  printRun(flags, run, {
    records: agencies.map((agency) => ({
      ...Object.fromEntries(Object.entries(agency).filter(([key]) => key !== 'workings')),
      rating,
      ...picked(fx, 'currency', 'base', 'spot', 'depreciationFactor', 'appreciationFactor'),
      ...picked(fx, 'valueAtSpot', 'valueStressed'),
    })),
    sections: run.sections.filter(
      ({ id }) => flags.details || ['summary', 'fx', report && 'servicer'].includes(id),
    ),
  });
}

export function register(program: Command): void {
  const command = program
    .command('reserves')
    .description('reserves and the guarantee for a pool of trade receivables')
    .argument('<file>', 'the transaction, as JSON')
    .option('--criteria <file>', 'criteria exported from the window (default: as summarised in 2017)')
    .addOption(
      new Option('--stress-run <id>', 'take the rates and settings of a stored stress run')
        .argParser(countArgument)
        .conflicts(SET_BY_RUN),
    )
    .option('--details', 'print every rating, the formulas, the inputs and the criteria too');
  const { base, from, to } = requestFields;
  addRatedFlags(addServicerFlags(command), {
    methods: option(requestFields.methods, {
      usage: 'the stress method, or the most prudent of several',
      absent: DEFAULT_ADOPTED_METHOD,
    }),
    confidence: option(requestFields.confidence, { absent: 'that of the pool’s rating' }),
    ...{ base, from, to, ...calibrationFields },
  });
  addCommonFlags(addPanelFlags(addDataFlags(command))).action((file: string, flags: Flags) =>
    withSession(flags, (session) => sizeGuarantee(session, file, flags)),
  );
}
