import { InvalidArgumentError, type Command } from 'commander';
import { isWarningNote } from '#shared/document/warnings/notes';
import { EXAMPLE_PLAN } from '#shared/plans/example';
import { planFromFile } from '#shared/plans/file';
import { sourceFields, tailOptions, type TailOptions } from '#shared/analyses/tail/options';
import { COMPONENT_FAMILIES } from '#shared/tails/choices';
import type { TailResult } from '#shared/tails/result';
import type { Run } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import { readJsonFile } from '../../services/read-file';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, flagNamed, listArgument, numberArgument, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { readSample } from '../sample';
import { runAnalysis, withSession, type Session } from '../session';
import { addRatedFlags, confidenceFrom, type ConfidenceFlags } from '../study-flags';
import { givenOptions } from '../option-flags';

interface Flags extends CommonFlags, DataFlags, ConfidenceFlags {
  base?: string;
  side?: string;
  sample?: string;
  undated?: boolean;
  losses?: string;
  currency?: string;
  keepZeros?: boolean;
  plan?: string | true;
  output?: string;
  period?: number;
  draws?: number;
  component?: object[];
}

/** Each way of naming the sample, with the flags that mean something only beside it. */
const SOURCES = {
  sample: ['losses', 'undated'],
  currency: ['base', 'side', 'keepZeros', 'data', 'dataset'],
  plan: ['output', 'period', 'draws'],
  component: ['losses', 'draws'],
} as const;

function componentArgument(text: string, earlier: object[] = []): object[] {
  const [, weight, family, location, scale] =
    /^\s*([^\s*]+)[\s*]+([a-z]+)\(([^,]+),([^,]+)\)\s*$/.exec(text) ?? [];
  if (!COMPONENT_FAMILIES.some((known) => known === family)) {
    throw new InvalidArgumentError(
      `Write it as "0.97 normal(0,1)", with one of ${COMPONENT_FAMILIES.join(', ')}.`,
    );
  }
  return [
    ...earlier,
    {
      weight: numberArgument(weight),
      family,
      location: numberArgument(location),
      scale: numberArgument(scale),
    },
  ];
}

function shortfallLevelsArgument(text: string): object[] {
  return listArgument(text).map((level) => {
    const parts = level.split('=');
    if (parts.length !== 2) throw new InvalidArgumentError('Write confidence=weight, as 0.95=0.5,0.99=0.5.');
    return { confidence: numberArgument(parts[0]), weight: numberArgument(parts[1]) };
  });
}

function sourceNamed(flags: Flags): keyof typeof SOURCES {
  const named = (['sample', 'currency', 'plan'] as const).filter((name) => flags[name] !== undefined);
  if (named.length > 1) throw new InputError(`Give only one of --${named.join(' and --')}.`);
  if (named.length === 0 && !flags.component) {
    throw new InputError(
      'Name what to analyse: --sample FILE, --currency CODE, --plan [FILE] or --component.',
    );
  }
  const source = named[0] ?? 'component';
  const allowed: readonly string[] = SOURCES[source];
  const stray = Object.values(SOURCES)
    .flat()
    .find((name) => flags[name] !== undefined && !allowed.includes(name));
  if (stray) throw new InputError(`${flagNamed(stray)} does not go with --${source}.`);
  return source;
}

async function sourceOf(session: Session, flags: Flags): Promise<object> {
  const { losses, currency, base, side, keepZeros, period, draws } = flags;
  switch (sourceNamed(flags)) {
    case 'sample':
      return {
        kind: 'sample',
        ...(await readSample(session.pool, String(flags.sample), flags, { dated: !flags.undated })),
        losses,
      };
    case 'currency':
      return { kind: 'returns', currency, base, side, keepZeros };
    case 'component':
      return { kind: 'mixture', draws, losses };
    case 'plan': {
      const plan =
        typeof flags.plan === 'string'
          ? planFromFile(await readJsonFile(flags.plan), flags.plan)
          : EXAMPLE_PLAN;
      return { kind: 'plan', plan, output: flags.output ?? plan.outputs[0]?.line ?? '', period, draws };
    }
  }
}

function print(flags: Flags, run: Run<TailOptions, TailResult>): void {
  const { estimates, warnings } = run.result;
  printWarnings(warnings);
  const sections = run.sections
    .filter(({ workbookOnly }) => !workbookOnly)
    .map((section) => ({
      ...section,
      blocks: section.blocks.filter((block) => !isWarningNote(block)),
    }));
  // The caller has the sample already, and it can run to millions of lines.
  const source = { ...run.options.source, values: undefined, dates: undefined };
  printRun(
    flags,
    { ...run, options: { ...run.options, source } },
    {
      json: { confidence: run.options.confidence, ...run.result, curves: undefined },
      records: estimates.map((estimate) => ({ ...estimate, model: estimate.model ?? {} })),
      sections,
    },
  );
}

async function analyse(session: Session, flags: Flags): Promise<void> {
  const confidence = confidenceFrom(flags, session.db);
  const options = {
    ...givenOptions(flags, tailOptions.shape),
    source: await sourceOf(session, flags),
    confidence,
  };
  const data = flags.currency === undefined ? [] : [await loadData(session, flags)];
  print(flags, await runAnalysis(session, 'tail', options, data));
}

export function register(program: Command): void {
  const command = program
    .command('tail')
    .description('the recommended VaR and ES of any sample, their evidence, and return levels')
    .option('--sample <file>', 'any table with a column of numbers; choose one with --column')
    .option('--undated', 'do without the sample’s dates')
    .option('--plan [file]', 'in place of --sample: an output of this plan, or of the bundled example');
  addRatedFlags(
    command,
    { ...sourceFields, ...tailOptions.shape },
    {
      block: (text) => (/^\d+$/.test(text) ? Number(text) : text),
      mixture: componentArgument,
      shortfallLevels: shortfallLevelsArgument,
    },
  );
  addCommonFlags(addDataFlags(command)).action((flags: Flags) =>
    withSession(flags, (session) => analyse(session, flags), {
      createWorkspace: flags.currency === undefined || flags.data !== undefined,
    }),
  );
}
