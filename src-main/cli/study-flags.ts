import { InvalidArgumentError, Option, type Command } from 'commander';
import { readHorizons } from '#shared/factors/horizons';
import { DEFAULT_METHODS, EVT_CONVENTIONS, GARCH_STARTS } from '#shared/factors/options';
import {
  confidenceOf,
  DEFAULT_RATING_SCALE,
  ratingScaleField,
  SCALE_DOCUMENT,
  type SavedScale,
} from '#shared/factors/rating-scale';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { SIDES } from '#shared/rates/series';
import { listDocuments } from '../store/documents';
import type { Db } from '../store/workspace';
import { listArgument, numberArgument, repeated } from './flags';

export interface ScopeFlags {
  base?: string;
  from?: string;
  to?: string;
  side?: string;
}

export interface ConfidenceFlags {
  confidence?: number;
  rating?: string;
  ratingScale?: { rating: string; confidence: number }[];
}

export interface SettingsFlags {
  paths?: number;
  precision?: number;
  seed?: number;
  daysPerMonth?: number;
  keepZeros?: boolean;
  blockSize?: number;
  threshold?: number;
  evtConvention?: string;
  garchStart?: string;
}

export interface MethodFlags extends ScopeFlags, ConfidenceFlags, SettingsFlags {
  currency?: string[];
  horizons?: number[];
  method?: string[];
}

export interface StudyFlags extends MethodFlags {
  evtIntervals?: boolean;
  parameterUncertainty?: boolean;
  bootstrapTests?: boolean;
  resamples?: number;
  adopt?: string[];
  family?: string[];
  reason?: string;
}

/** `1-12`, `1,3,6` or `1-3,6`. */
export function horizonsArgument(text: string): number[] {
  const read = readHorizons(text);
  if (!read.ok) throw new InvalidArgumentError(read.reason);
  return read.value;
}

function ratingScaleArgument(text: string): ConfidenceFlags['ratingScale'] {
  return listArgument(text).map((grade) => {
    const [rating, confidence, ...rest] = grade.split('=');
    if (confidence === undefined || rest.length > 0)
      throw new InvalidArgumentError('Write it as AA=0.99985,A=0.9995.');
    return { rating, confidence: numberArgument(confidence) };
  });
}

/** `--base`, `--from` and `--to`. */
export function addWindowFlags(command: Command): Command {
  return command
    .option('--base <code>', 'the currency that values are measured in (default: EUR)')
    .option('--from <date>', 'the first date of the window, as 1999-01-04')
    .option('--to <date>', 'the last date of the window, included');
}

/** The window's flags and `--side`. */
export function addScopeFlags(command: Command): Command {
  return addWindowFlags(command).addOption(
    new Option('--side <side>', 'which move is the loss (default: depreciation)').choices(SIDES),
  );
}

export function scopeOptions({ base, from, to, side }: ScopeFlags): ScopeFlags {
  return { base, from, to, side };
}

/** `--confidence`, `--rating` and `--rating-scale`. */
export function addConfidenceFlags(command: Command, usual: number | string = 0.99985): Command {
  return command
    .option('--confidence <c>', `between 0.5 and 1 (default: ${usual})`, numberArgument)
    .option('--rating <rating>', 'a confidence by its name in the rating scale, such as AA')
    .option('--rating-scale <scale>', 'your own scale, as AAA=0.99995,AA=0.99985', ratingScaleArgument);
}

/** With a workspace, a rating is read from the scale that the team keeps there. */
export function confidenceOptions(flags: ConfidenceFlags, db?: Db | null): ConfidenceFlags {
  const saved = db ? listDocuments<SavedScale>(db, SCALE_DOCUMENT.kind).at(0) : undefined;
  const { confidence, rating, ratingScale = saved?.body.grades } = flags;
  return { confidence, rating, ratingScale };
}

/** For an analysis that knows no ratings, and has a default confidence of its own. */
export function confidenceFrom(flags: ConfidenceFlags, db?: Db | null): number | undefined {
  const { confidence, rating, ratingScale = DEFAULT_RATING_SCALE } = confidenceOptions(flags, db);
  if (rating === undefined) return confidence;
  return confidenceOf({ confidence, rating, ratingScale: parseInput(ratingScaleField, ratingScale) });
}

/** What tunes the stress methods. */
export function addSettingsFlags(command: Command): Command {
  return command
    .option('--paths <n>', 'paths to simulate (default: 1000000)', numberArgument)
    .addOption(
      new Option(
        '--precision <margin>',
        'in place of --paths: simulate until each factor is this precise, as 0.001',
      )
        .argParser(numberArgument)
        .conflicts('paths'),
    )
    .option('--seed <n>', 'fixes the random numbers (the default is fixed too)', numberArgument)
    .option('--days-per-month <n>', 'daily draws in a simulated month (default: 30)', numberArgument)
    .option('--keep-zeros', 'keep daily returns that are exactly zero')
    .option('--block-size <n>', 'losses in a block, for gev (default: 30)', numberArgument)
    .option('--threshold <quantile>', 'the quantile above which pot fits (default: 0.85)', numberArgument)
    .addOption(
      new Option('--evt-convention <name>', 'how gev and pot give a factor (default: standard)').choices(
        EVT_CONVENTIONS,
      ),
    )
    .addOption(
      new Option(
        '--garch-start <start>',
        'the volatility that GARCH paths start from (default: cycle)',
      ).choices(GARCH_STARTS),
    );
}

export function settingsOptions(flags: SettingsFlags): SettingsFlags {
  const { paths, precision, seed, daysPerMonth, keepZeros, blockSize, threshold, evtConvention, garchStart } =
    flags;
  return { paths, precision, seed, daysPerMonth, keepZeros, blockSize, threshold, evtConvention, garchStart };
}

/** `--bootstrap-tests` and `--resamples`. */
export function addBootstrapFlags(command: Command): Command {
  return command
    .option('--bootstrap-tests', 'add parametric-bootstrap p-values for the best fit')
    .option('--resamples <n>', 'samples in each bootstrap (default: 200)', numberArgument);
}

/** Which methods to run, on what, and with which settings. */
export function addMethodFlags(command: Command): Command {
  command
    .option('--currency <codes>', 'such as USD,GBP (default: every currency in the data)', listArgument)
    .option('--horizons <months>', 'as 1-12 or 1,3,6 (default: 1-12)', horizonsArgument)
    .option('--method <ids>', `the methods to run (default: ${DEFAULT_METHODS.join()})`, listArgument);
  return addSettingsFlags(addConfidenceFlags(addScopeFlags(command)));
}

export function methodOptions(flags: MethodFlags, db?: Db | null): Record<string, unknown> {
  return {
    currencies: flags.currency,
    horizons: flags.horizons,
    methods: flags.method,
    ...scopeOptions(flags),
    ...confidenceOptions(flags, db),
    ...settingsOptions(flags),
  };
}

/** Every option of a stress run. */
export function addStudyFlags(command: Command): Command {
  return addBootstrapFlags(addMethodFlags(command))
    .option('--evt-intervals', 'add block-bootstrap intervals to gev and pot')
    .option('--parameter-uncertainty', 'add a bootstrap interval for the fitted parameters to bestfit')
    .option(
      '--adopt <[code=]ids>',
      'adopt a method, or the most prudent of several; can be repeated',
      repeated,
    )
    .option('--family <[code=]id>', 'choose a currency’s family by hand; can be repeated', repeated)
    .option('--reason <text>', 'why, for --adopt and --family');
}

/** `gev` is for every currency, and `RUB=gev` for one. */
function targeted(text: string): { currency?: string; value: string } {
  const at = text.indexOf('=');
  return at < 0
    ? { value: text }
    : { currency: text.slice(0, at).trim().toUpperCase(), value: text.slice(at + 1) };
}

function judgements({ adopt = [], family = [], reason, currency: chosen }: StudyFlags): object {
  if (adopt.length + family.length > 0 && !reason?.trim()) {
    throw new InputError('--adopt and --family need a --reason, which is printed in reports.');
  }
  const choices = new Map<string, object>();
  const choose = (currency: string, choice: object): void => {
    if (chosen && !chosen.some((code) => code.toUpperCase() === currency.toUpperCase())) {
      throw new InputError(`--adopt or --family names ${currency}, which --currency leaves out.`);
    }
    choices.set(currency.toUpperCase(), { ...choices.get(currency.toUpperCase()), ...choice });
  };
  const adopted = new Map<string | undefined, string[]>();
  for (const { currency, value } of adopt.map(targeted)) {
    adopted.set(currency, [...(adopted.get(currency) ?? []), ...value.split(',')]);
  }
  for (const [currency, methods] of adopted)
    if (currency !== undefined) choose(currency, { adoption: { methods, reason } });
  for (const { currency, value } of family.map(targeted)) {
    const currencies = currency === undefined ? chosen : [currency];
    if (!currencies) throw new InputError(`Name the currency, as in --family USD=${value}.`);
    for (const code of currencies) choose(code, { family: { id: value, reason } });
  }
  const methods = adopted.get(undefined);
  return { adoption: methods && { methods, reason }, choices: Object.fromEntries(choices) };
}

/** The options of the stress analysis, which checks them and fills in the defaults. */
export function studyOptions(flags: StudyFlags, db?: Db | null): Record<string, unknown> {
  const { evtIntervals, parameterUncertainty, bootstrapTests, resamples } = flags;
  return {
    ...methodOptions(flags, db),
    evtIntervals,
    parameterUncertainty,
    bootstrapTests,
    resamples,
    ...judgements(flags),
  };
}
