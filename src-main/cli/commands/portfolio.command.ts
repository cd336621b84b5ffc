import { InvalidArgumentError, type Command } from 'commander';
import {
  portfolioOptions,
  type PortfolioOptions,
  type Position,
  type Shock,
} from '#shared/analyses/portfolio/options';
import type { PortfolioResult } from '#shared/analyses/portfolio/result';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { readDefinition } from '../definition-file';
import { addCommonFlags, numberArgument, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession, type Session } from '../session';
import { addRatedFlags, confidenceFrom, type ConfidenceFlags } from '../study-flags';
import { FieldFlag, givenOptions } from '../option-flags';
import { picked } from '../records';

interface Flags extends CommonFlags, DataFlags, ConfidenceFlags {
  base?: string;
  position?: Position[];
  holding?: Position[];
  days?: number[];
  horizons?: number[];
  shock?: Shock[];
  episode?: PortfolioOptions['episodes'];
  backtestWindow?: number;
  backtestCopulas?: boolean;
  details?: boolean;
}

/** `USD=6e6,GBP=-3e6`. */
function codesAndNumbers(text: string, example: string): [string, number][] {
  return text.split(',').map((part) => {
    const [code, number, ...rest] = part.split('=');
    if (number === undefined || rest.length > 0 || Number.isNaN(Number(number))) {
      throw new InvalidArgumentError(`Write it as ${example}, with no separators in the number.`);
    }
    return [code.trim().toUpperCase(), numberArgument(number)];
  });
}

/** Takes the flag repeated, or several positions after it. */
function positionArgument(
  amountIn: Position['amountIn'],
): (text: string, earlier?: Position[]) => Position[] {
  return (text, earlier = []) => [
    ...earlier,
    ...codesAndNumbers(text, 'USD=6e6').map(([currency, amount]) => ({ currency, amount, amountIn })),
  ];
}

function shockArgument(text: string, earlier: Shock[] = []): Shock[] {
  const { '*': others = 0, ...moves } = Object.fromEntries(codesAndNumbers(text, 'USD=-0.1,GBP=-0.2'));
  return [...earlier, { name: text.slice(0, 200), moves, others }];
}

function episodeArgument(text: string, earlier: Flags['episode'] = []): Flags['episode'] {
  const [start, end, ...rest] = text.split('..');
  if (end === undefined || rest.length > 0)
    throw new InvalidArgumentError('Write it as 2008-09-12..2008-12-31.');
  return [...earlier, { name: `Episode ${earlier.length + 1}`, start, end }];
}

/** Flags replace what a file says. Naming horizons of one kind leaves out those of the other. */
async function optionsOf(file: string | undefined, flags: Flags, session: Session): Promise<object> {
  const { base } = flags;
  const saved =
    file === undefined ? undefined : await readDefinition(file, (json) => parseInput(portfolioOptions, json));
  const positions = [...(saved?.positions ?? []), ...(flags.position ?? []), ...(flags.holding ?? [])];
  if (positions.length === 0) throw new InputError('Give at least one position, as --position USD=6e6.');
  if (
    saved &&
    base !== undefined &&
    base.toUpperCase() !== saved.base &&
    saved.positions.some(({ amountIn }) => amountIn === 'base')
  ) {
    throw new InputError(`${file} has amounts in ${saved.base}, which --base ${base} would misread.`);
  }
  return {
    ...saved,
    ...givenOptions(flags, portfolioOptions.shape),
    ...((flags.days ?? flags.horizons) && { days: flags.days ?? [], months: flags.horizons ?? [] }),
    positions,
    confidence: confidenceFrom(flags, session.db) ?? saved?.confidence,
  };
}

async function measureRisk(session: Session, file: string | undefined, flags: Flags): Promise<void> {
  const options = await optionsOf(file, flags, session);
  const data = await loadData(session, flags);
  const run = await runAnalysis<PortfolioOptions, PortfolioResult>(session, 'portfolio', options, [data]);
  const { risk, warnings } = run.result;
  printWarnings(warnings);
  const shown = [
    'summary',
    'contributions',
    ...(risk.length > run.options.methods.length ? ['horizons'] : []),
    ...((flags.shock ?? flags.episode) ? ['scenarios'] : []),
    ...((flags.backtestWindow ?? flags.backtestCopulas) ? ['backtest'] : []),
  ];
  printRun(flags, run, {
    json: { ...run.result, daily: undefined, distributions: undefined },
    records: risk.map((row) => ({
      ...picked(row, 'method', 'horizon', 'unit', 'var', 'es', 'low', 'high', 'factor'),
      ...picked(row, 'standAloneVar', 'standAloneEs', 'diversification', 'status', 'reason', 'note'),
    })),
    sections: run.sections.filter(({ id, workbookOnly }) =>
      flags.details ? !workbookOnly : shown.includes(id),
    ),
  });
}

export function register(program: Command): void {
  const command = program
    .command('portfolio')
    .description('value at risk and expected shortfall of positions in several currencies')
    .argument('[file]', 'a portfolio exported from the window, as JSON');
  addRatedFlags(command, portfolioOptions.shape, {
    positions: positionArgument('base'),
    shocks: shockArgument,
    episodes: episodeArgument,
  })
    .addOption(
      new FieldFlag(
        'positions',
        '--holding <code=amount...>',
        'a position in units of its own currency',
      ).argParser(positionArgument('currency')),
    )
    .option('--details', 'print dependence, scenarios, the backtest and the fits too');
  addCommonFlags(addDataFlags(command)).action((file: string | undefined, flags: Flags) =>
    withSession(flags, (session) => measureRisk(session, file, flags)),
  );
}
