import { InvalidArgumentError, type Command } from 'commander';
import { requestFields, scopeFields, stressOptions } from '#shared/factors/options';
import { confidenceOf, disorderOf } from '#shared/factors/rating-scale';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import type { Db } from '../store/workspace';
import { listArgument, numberArgument, repeated } from './flags';
import { addOptionFlags, FieldFlag, givenOptions, type Parsers } from './option-flags';
import type { Fields } from '#shared/option';
import { policyInUse } from '../store/policies';

export interface ConfidenceFlags {
  base?: string;
  confidence?: number;
  rating?: string;
  ratingScale?: { rating: string; confidence: number }[];
}

export interface StudyFlags extends ConfidenceFlags {
  currency?: string[];
  to?: string;
  adopt?: string[];
  family?: string[];
  reason?: string;
}

function ratingScaleArgument(text: string): ConfidenceFlags['ratingScale'] {
  return listArgument(text).map((grade) => {
    const [rating, confidence, ...rest] = grade.split('=');
    if (confidence === undefined || rest.length > 0)
      throw new InvalidArgumentError('Write it as AA=0.99985,A=0.9995.');
    return { rating, confidence: numberArgument(confidence) };
  });
}

/** The flags of an analysis that takes a confidence, which can always be given by its rating. */
export function addRatedFlags(command: Command, fields: Fields, parsers: Parsers = {}): Command {
  const { rating, ratingScale } = requestFields;
  return addOptionFlags(
    command,
    { ...fields, rating, ratingScale },
    { ...parsers, ratingScale: ratingScaleArgument },
  );
}

/** With a workspace, a rating is read from the scale of the base's policy. */
export function ratingScaleFrom(flags: ConfidenceFlags, db?: Db | null): ConfidenceFlags['ratingScale'] {
  const disorder = flags.ratingScale && disorderOf(flags.ratingScale);
  if (disorder) console.error(`Warning: ${disorder}`);
  return (
    flags.ratingScale ??
    (db ? policyInUse(db, scopeFields.base.catch('EUR').parse(flags.base)).ratingScale : undefined)
  );
}

/** For an analysis that knows no ratings, and has a default confidence of its own. */
export function confidenceFrom(flags: ConfidenceFlags, db?: Db | null): number | undefined {
  const { confidence, rating } = flags;
  if (rating === undefined) return confidence;
  const ratingScale = parseInput(requestFields.ratingScale, ratingScaleFrom(flags, db));
  return confidenceOf({ confidence, rating, ratingScale });
}

/** Every option of a stress run, or of an analysis that extends one. */
export function addStudyFlags(command: Command, fields: Fields = stressOptions.shape): Command {
  return addRatedFlags(command, fields)
    .addOption(
      new FieldFlag(
        'adoption',
        '--adopt <[code=]ids>',
        'adopt a method, or the most prudent of several; can be repeated',
      ).argParser(repeated),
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
export function studyOptions(
  flags: StudyFlags,
  db?: Db | null,
  fields: Fields = stressOptions.shape,
): Record<string, unknown> {
  return { ...givenOptions(flags, fields), ratingScale: ratingScaleFrom(flags, db), ...judgements(flags) };
}
