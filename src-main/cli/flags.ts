import { InvalidArgumentError, Option, type Command } from 'commander';

const MOST_WORKERS = 256;

export interface CommonFlags {
  format?: 'table' | 'csv' | 'json';
  workspace?: string;
  workers?: number;
}

/** Stricter than `Number`, which takes an empty text for zero. */
export function numberArgument(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError('Give a number, such as 0.99985 or 1e6.');
  }
  return Number(text);
}

export function listArgument(text: string, earlier: string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('Give names with commas between them.');
  return [...earlier, ...items];
}

/** For a flag that can be given several times. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function countArgument(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

function workersArgument(text: string): number {
  if (countArgument(text) > MOST_WORKERS) throw new InvalidArgumentError(`The limit is ${MOST_WORKERS}.`);
  return Number(text);
}

/** `--format`, `--workspace` and `--workers`. */
export function addCommonFlags(command: Command, { needsWorkspace = false } = {}): Command {
  return command
    .addOption(
      new Option('--format <format>', 'how to print results')
        .choices(['table', 'csv', 'json'])
        .default('table'),
    )
    .addOption(
      new Option('--workspace <file>', 'the workspace to read from and store in').makeOptionMandatory(
        needsWorkspace,
      ),
    )
    .option('--workers <n>', 'threads to compute on (default: one a core)', workersArgument);
}

/** `--keep-zeros` for `keepZeros`. */
export function flagNamed(option: string): string {
  return `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}
