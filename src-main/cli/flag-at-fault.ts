import type { Command } from 'commander';
import type { InputError } from '#shared/errors';

/** The fields of an analysis whose flags go by another name. */
const FLAG_NAMES: Record<string, string[]> = {
  currencies: ['currency'],
  methods: ['method'],
  positions: ['position', 'holding'],
  months: ['horizons'],
  shocks: ['shock'],
  episodes: ['episode'],
  adoption: ['adopt'],
  mixture: ['component'],
};

/** An analysis words its errors for the window. Here they also name the flag, if the user gave one for that field. */
export function withFlagAtFault({ message, field }: InputError, command?: Command): string {
  if (!command || !field || message.includes('--')) return message;
  const given = command.options.filter(
    (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  const parts = field.split('.');
  // The innermost part is the most exact, but an adoption's methods are not those of --method.
  const names = (parts.includes('adoption') ? ['adoption'] : parts.toReversed()).flatMap((part) =>
    Object.hasOwn(FLAG_NAMES, part) ? FLAG_NAMES[part] : part,
  );
  const [flag] = names.flatMap((name) => given.filter((option) => option.attributeName() === name));
  return flag ? `${flag.long}: ${message}` : message;
}
