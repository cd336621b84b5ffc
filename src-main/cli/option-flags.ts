import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import type { InputError } from '#shared/errors';
import { bare, declarationOf, defaultOf, type Declaration, type Fields } from '#shared/option';
import { listArgument, numberArgument } from './flags';

type Parser = (text: string, earlier: never) => unknown;
export type Parsers = Record<string, Parser>;

/** A flag that knows which field it fills, so that an error about the field can name it. */
export class FieldFlag extends Option {
  constructor(
    readonly field: string,
    flag: string,
    usage: string,
  ) {
    super(flag, usage);
  }
}

function parserOf(type: z.ZodType, { read }: Declaration): Parser | undefined {
  if (read) {
    return (text) => {
      const outcome = read(text);
      if (!outcome.ok) throw new InvalidArgumentError(outcome.reason);
      return outcome.value;
    };
  }
  if (type instanceof z.ZodNumber) return numberArgument;
  if (!(type instanceof z.ZodArray)) return undefined;
  if (!(type.element instanceof z.ZodNumber)) return listArgument;
  return (text, earlier: number[] | undefined) => [
    ...(earlier ?? []),
    ...listArgument(text).map(numberArgument),
  ];
}

function defaultText(schema: z.ZodType, { absent, read, write }: Declaration): string | undefined {
  const value = defaultOf(schema);
  if (absent !== undefined || value === undefined || value === false) return absent;
  if (read && write) return write(value);
  return [value].flat().some((item) => typeof item === 'object') ? undefined : String(value);
}

/** Adds the flag of each field that declares one. `parsers` are for notations that only the command line has. */
export function addOptionFlags(command: Command, fields: Fields, parsers: Parsers = {}): Command {
  for (const [field, schema] of Object.entries(fields)) {
    const words = declarationOf(schema);
    if (!words?.flag) continue;
    const [type, usual] = [bare(schema), defaultText(schema, words)];
    const usage = `${words.usage ?? words.label.toLowerCase()}${usual ? ` (default: ${usual})` : ''}`;
    const flag = new FieldFlag(field, words.flag, usage).conflicts(words.conflicts ?? []);
    const parser = parsers[field] ?? parserOf(type, words);
    if (parser) flag.argParser(parser as (text: string, earlier: unknown) => unknown);
    else if (type instanceof z.ZodEnum) flag.choices(type.options.map(String));
    command.addOption(flag);
  }
  return command;
}

/** What the user gave for these fields. The analysis checks it, and fills in the defaults. */
export function givenOptions(flags: object, fields: Fields): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, schema]) => {
      const flag = declarationOf(schema)?.flag;
      const value: unknown = flag && Reflect.get(flags, new Option(flag).attributeName());
      return value === undefined ? [] : [[field, value]];
    }),
  );
}

/** An error speaks of an option by its label. Here it also names the flag, if the user gave one for that field. */
export function withFlagAtFault({ message, field }: InputError, command?: Command): string {
  if (!command || !field || message.includes('--')) return message;
  const given = command.options.filter(
    (flag) => command.getOptionValueSource(flag.attributeName()) === 'cli',
  );
  const parts = field.split('.');
  // The outermost part first: an adoption's methods are not those of --method.
  const [flag] = [
    ...parts.flatMap((part) => given.filter((each) => each instanceof FieldFlag && each.field === part)),
    ...parts.flatMap((part) => given.filter((each) => each.attributeName() === part)),
  ];
  return flag ? `${flag.long}: ${message}` : message;
}
