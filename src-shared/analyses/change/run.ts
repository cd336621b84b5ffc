import { InputError } from '../../errors';
import type { RunContext } from '../analysis';
import type { ChangeOptions, ComparedRun } from './options';
import { CAUSES, type Cause, type ChangeResult, type FactorChange } from './result';
import { revisedCurrencies, stepsBetween, type Step } from './steps';
import { computeFactors } from '../../factors/compute-factors';

type Cell = ComparedRun['adopted'][number];
type Factors = readonly Pick<Cell, 'currency' | 'horizon' | 'factor'>[];

function cellOf<Item extends Factors[number]>(
  cells: readonly Item[],
  like: Factors[number],
): Item | undefined {
  return cells.find(({ currency, horizon }) => currency === like.currency && horizon === like.horizon);
}

function halfWidth({ low, high, paths }: Cell): number {
  return paths !== undefined && low !== null && high !== null ? (high - low) / 2 : 0;
}

/** The factors after each step that changes something. The last of them is the later run itself. */
async function factorsAlong(
  steps: Step[],
  { before, after }: ChangeOptions,
  context: RunContext<ChangeResult>,
): Promise<[Cause, Factors][]> {
  const taken = steps.flatMap(({ cause, inputs }) => (inputs ? [{ cause, ...inputs }] : []));
  const oneVersion = before.version === after.version;
  const along: [Cause, Factors][] = [];
  for (const [at, { cause, options, data }] of (oneVersion ? taken.slice(0, -1) : taken).entries()) {
    const progress = (done: number): void =>
      context.progress((at + done) / taken.length, `Splitting the change: ${CAUSES[cause].toLowerCase()}`);
    try {
      const { adopted } = await computeFactors(options, data, { ...context, progress, partial: undefined });
      along.push([cause, adopted]);
    } catch (error) {
      // The earlier options may not fit the later data. The change is then given whole, with no split.
      if (!(error instanceof InputError)) throw error;
      along.push([cause, []]);
    }
  }
  return [...along, [(oneVersion && taken.at(-1)?.cause) || 'software', after.adopted]];
}

function changeOf(before: Cell, after: Cell, along: [Cause, Factors][]): FactorChange {
  let causes: FactorChange['causes'] = { revisedData: 0, newData: 0, options: 0, noise: 0, software: 0 };
  let previous = before.factor;
  for (const [cause, factors] of along) {
    const factor = cellOf(factors, after)?.factor ?? null;
    if (causes && factor !== null && previous !== null)
      causes[cause] = (causes[cause] ?? 0) + factor - previous;
    else causes = null;
    previous = factor;
  }
  return {
    currency: after.currency,
    horizon: after.horizon,
    before: before.factor,
    after: after.factor,
    change: before.factor === null || after.factor === null ? null : after.factor - before.factor,
    causes,
    noiseBand: Math.hypot(halfWidth(before), halfWidth(after)) || null,
  };
}

export async function runChange(
  options: ChangeOptions,
  context: RunContext<ChangeResult>,
): Promise<ChangeResult> {
  const { before, after } = options;
  const split = before.ownPanel ? 2 : 1;
  const [earlier, later] = [context.data.slice(0, split), context.data.slice(split)];
  if (later.length !== (after.ownPanel ? 2 : 1))
    throw new InputError('A comparison needs the data of both runs.');
  const pairs = after.adopted.flatMap((cell) => {
    const was = cellOf(before.adopted, cell);
    return was ? [[was, cell]] : [];
  });
  const currencies = [...new Set(pairs.map(([{ currency }]) => currency))];
  const horizons = [...new Set(pairs.map(([{ horizon }]) => horizon))];
  const revised = revisedCurrencies(before, [earlier[0], later[0]], currencies);
  const steps =
    pairs.length > 0
      ? stepsBetween(options, [earlier, later], { currencies, horizons, revised: revised.length > 0 })
      : [];
  const along = await factorsAlong(steps, options, context);
  const onlyIn = (one: ComparedRun, other: ComparedRun): string[] =>
    Object.keys(one.families).filter((currency) => !(currency in other.families));
  return {
    changes: pairs.map(([was, cell]) => changeOf(was, cell, along)),
    families: currencies
      .map((currency) => ({
        currency,
        before: before.families[currency] ?? null,
        after: after.families[currency] ?? null,
      }))
      .filter((family) => family.before !== family.after),
    added: onlyIn(after, before),
    dropped: onlyIn(before, after),
    revised,
  };
}
