import { toDay, type IsoDate } from '../dates';
import type { WarningCode } from '../document/warnings/kinds';
import { gravestFirst, warning, type Warning } from '../document/warnings/warning';
import { DEFAULT_CONFIDENCE } from '../factors/rating-scale';
import { MAX_GAP_DAYS } from '../rates/returns';
import { pairName } from '../rates/series';
import type { CurrencyModel } from './currency-model';
import { cellFinder, placeText, type CellPlace, type Check, type GridCell, type GridTable } from './grid';
import { gradesOf, type Policy } from './policy';
import { covers, ruleText, type Rule, type RuleScope } from './rules';

export const BLOCKING_CODES = [
  'missing',
  'implausible',
  'inverted',
  'review-due',
  'stale-data',
  'suspect-quotes',
] as const satisfies WarningCode[];

/** A move since the last approved grid that a committee should hear of. */
export const BIG_MOVE = 0.03;
const SLACK = 1e-9;

export function asChecks(warnings: readonly Warning[]): Check[] {
  const checks = gravestFirst(warnings).map((each) => ({
    ...each,
    blocking: BLOCKING_CODES.some((code) => code === each.code),
  }));
  return checks.sort((a, b) => Number(b.blocking) - Number(a.blocking));
}

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** The smallest rule's scope that holds these cells, with what spans the whole grid left out. */
export function scopeOf(
  cells: readonly CellPlace[],
  table: Pick<GridTable, 'currencies' | 'ratings' | 'horizons'>,
): RuleScope {
  const unlessAll = <Item>(items: Item[], all: number): Item[] | undefined =>
    distinct(items).length < all ? distinct(items) : undefined;
  return {
    currencies: distinct(cells.map(({ currency }) => currency)),
    sides: unlessAll(
      cells.map(({ side }) => side),
      2,
    ),
    ratings: unlessAll(
      cells.map(({ rating }) => rating),
      table.ratings.length,
    ),
    horizons: unlessAll(
      cells.map(({ horizon }) => horizon),
      table.horizons.length,
    )?.sort((a, b) => a - b),
  };
}

function byCurrency<Cell extends CellPlace>(cells: readonly Cell[]): [string, Cell[]][] {
  return distinct(cells.map(({ currency }) => currency)).map((currency) => [
    currency,
    cells.filter((cell) => cell.currency === currency),
  ]);
}

function inverted(
  { ratings }: GridTable,
  cells: GridCell[],
  currency: string,
  rules: readonly Rule[],
): Warning[] {
  const faults = cells.flatMap((cell) => {
    const { factor } = cell;
    if (factor === null || !['fixed', 'imported'].includes(cell.source)) return [];
    const harsher = cells.find(
      (other) =>
        other.side === cell.side &&
        other.horizon <= cell.horizon &&
        ratings.indexOf(other.rating) >= ratings.indexOf(cell.rating) &&
        other.factor !== null &&
        other.factor < factor - SLACK,
    );
    const rule = rules.findLastIndex((each) => each.kind === 'fixed' && covers(each, cell));
    return harsher
      ? [
          {
            ...(rule >= 0 && { rule }),
            place: placeText(cell),
            factor,
            other: placeText(harsher),
            harsher: Number(harsher.factor),
          },
        ]
      : [];
  });
  return faults.length === 0
    ? []
    : [warning('inverted', { ...faults[0], more: faults.length - 1 }, { currency })];
}

/** What the cells show by themselves. `whyAt` gives the model's own account of a cell. */
export function cellChecks(
  table: GridTable,
  rules: readonly Rule[] = [],
  whyAt: (cell: GridCell) => string | undefined = () => undefined,
): Warning[] {
  return byCurrency(table.cells).flatMap(([currency, cells]) => {
    const found = (code: 'missing' | 'implausible/cells', faulty: GridCell[]): Warning[] => {
      if (faulty.length === 0) return [];
      const values = {
        currency,
        cells: faulty.length,
        first: placeText(faulty[0]),
        why: whyAt(faulty[0]) ?? '',
      };
      return [warning(code, values, { currency })];
    };
    return [
      ...found(
        'missing',
        cells.filter(({ factor }) => factor === null),
      ),
      ...found(
        'implausible/cells',
        cells.filter(({ implausible }) => implausible),
      ),
      ...inverted(table, cells, currency, rules),
    ];
  });
}

/** History is bound to have been worse than a low rating's factor, so only the strict ratings are held to it. */
function historyWorse(policy: Policy, table: GridTable, { currency, sides }: CurrencyModel): Warning[] {
  const strict = gradesOf(policy).filter(
    ({ confidence }, at) => at === 0 || confidence >= DEFAULT_CONFIDENCE,
  );
  const milder = table.cells.flatMap((cell) => {
    const seen = cell.currency === currency && sides[cell.side].worst[table.horizons.indexOf(cell.horizon)];
    if (!seen || cell.factor === null || !strict.some(({ rating }) => rating === cell.rating)) return [];
    return seen.factor < cell.factor - SLACK
      ? [{ place: placeText(cell), factor: cell.factor, seen: seen.factor, ended: seen.ended }]
      : [];
  });
  if (milder.length === 0) return [];
  const furthest = milder.reduce((a, b) => (b.factor - b.seen > a.factor - a.seen ? b : a));
  return [warning('history-worse/cells', { ...furthest, more: milder.length - 1 }, { currency })];
}

/** Every check that the policy, the data and the cells decide. A review is due by the cut-off, not by the clock. */
export function checksOf(
  policy: Policy,
  table: GridTable,
  models: readonly CurrencyModel[],
  cutOff: IsoDate,
): Check[] {
  const whyAt = (cell: GridCell): string | undefined => {
    const proxy = cell.source === 'proxy' && 'It is a proxy of a currency that has the same fault.';
    const { sides } = models.find(({ currency }) => currency === cell.currency) as CurrencyModel;
    const own =
      sides[cell.side].factors[table.ratings.indexOf(cell.rating)][table.horizons.indexOf(cell.horizon)];
    return proxy || (cell.factor === null ? own.reason : own.implausible);
  };
  const ofData = models.flatMap((model) => {
    const { currency, last } = model;
    const pair = pairName({ base: policy.base, currency });
    const isStale = last !== null && toDay(cutOff) - toDay(last) > MAX_GAP_DAYS;
    return [
      ...model.warnings,
      ...(isStale ? [warning('stale-data', { pair, last, cutOff }, { currency })] : []),
      ...historyWorse(policy, table, model),
    ];
  });
  const due = policy.rules.flatMap((rule, at) =>
    rule.reviewBy && rule.reviewBy <= cutOff
      ? [
          warning(
            'review-due',
            { rule: at + 1, text: ruleText(rule, policy.base), date: rule.reviewBy },
            { currency: rule.currencies?.length === 1 ? rule.currencies[0] : null },
          ),
        ]
      : [],
  );
  return asChecks([...cellChecks(table, policy.rules, whyAt), ...due, ...ofData]);
}

/** One for each currency that has moved much since the approved grid numbered `since`. */
export function bigMoves(table: GridTable, approved: GridTable, since: number): Warning[] {
  const earlier = cellFinder(approved.cells);
  const moves = table.cells.flatMap((cell) => {
    const before = earlier(cell)?.factor ?? null;
    if (before === null || cell.factor === null) return [];
    const size = Math.abs(cell.factor - before);
    return size >= BIG_MOVE - SLACK ? [{ ...cell, before, after: cell.factor, size }] : [];
  });
  return byCurrency(moves).map(([currency, own]) => {
    const largest = own.reduce((a, b) => (b.size > a.size ? b : a));
    const { before, after } = largest;
    return warning(
      'big-move',
      { place: placeText(largest), before, after, since, more: own.length - 1 },
      { currency },
    );
  });
}
