import { SIDES, type Side } from '../rates/series';
import type { CurrencyModel, SideModel } from './currency-model';
import type { CellPlace, GridCell, Source } from './grid';
import { floorConfidence, gradesOf, type Policy } from './policy';
import { covers } from './rules';

/** One step that changed a cell, and the factor that it left. */
export interface Step {
  source: Source | 'rounding';
  factor: number | null;
  /** The rule's place in the policy. */
  rule?: number;
  /** The cell that it was taken from. */
  from?: CellPlace;
  implausible?: true;
}

export interface WorkedCell extends CellPlace {
  /** The model's comes first. */
  steps: Step[];
}

/** 0.71 / 0.005 is a hair under 142, and must not round down to 0.705. */
const SLACK = 1e-9;

const latest = ({ steps }: WorkedCell): Step => steps[steps.length - 1];

function placeOf({ currency, side, rating, horizon }: CellPlace): CellPlace {
  return { currency, side, rating, horizon };
}

/** Takes the step only if it is harsher. A cell with no factor gets none from a limit. */
function harden(cell: WorkedCell, step: Step & { factor: number }): void {
  const { factor, implausible } = latest(cell);
  if (factor !== null && step.factor < factor)
    cell.steps.push({ ...(implausible && { implausible }), ...step });
}

/** By rating, then horizon: the model's factors, held to the history floor. */
function floored(
  policy: Policy,
  currency: string,
  side: Side,
  { factors, worst }: SideModel,
): WorkedCell[][] {
  const floor = floorConfidence(policy);
  return gradesOf(policy).map(({ rating, confidence }, row) =>
    policy.horizons.map((horizon, at) => {
      const { factor, implausible } = factors[row][at];
      const first: Step = {
        source: 'model',
        factor,
        ...(implausible !== undefined && { implausible: true }),
      };
      const cell = { currency, side, rating, horizon, steps: [first] };
      const seen = worst[at];
      if (seen && confidence >= floor) harden(cell, { source: 'history', factor: seen.factor });
      return cell;
    }),
  );
}

function applyRules({ rules, base }: Policy, cell: WorkedCell, like: (currency: string) => WorkedCell): void {
  const own = rules.flatMap((rule, at) => (covers(rule, cell) ? [{ ...rule, at }] : []));
  const proxy = own.findLast((rule) => rule.kind === 'proxy');
  if (proxy) {
    const anchor = proxy.like === base ? null : like(proxy.like);
    const { factor, implausible }: Omit<Step, 'source'> = anchor ? latest(anchor) : { factor: 1 };
    cell.steps.push({
      source: 'proxy',
      factor: factor === null ? null : factor * (1 - proxy.addOn),
      rule: proxy.at,
      ...(anchor && { from: placeOf(anchor) }),
      ...(implausible && { implausible }),
    });
  }
  for (const rule of own)
    if (rule.kind === 'at-most') harden(cell, { source: 'at-most', factor: rule.factor, rule: rule.at });
  const fixed = own.findLast((rule) => rule.kind === 'fixed');
  if (fixed) cell.steps.push({ source: 'fixed', factor: fixed.factor, rule: fixed.at });
}

/** Each cell that is not fixed takes the least of all at its horizon or shorter and its rating or lower. */
function makeCoherent(rows: WorkedCell[][]): void {
  type Least = (Step & { factor: number }) | undefined;
  let below: Least[] = [];
  for (const row of rows.toReversed()) {
    const least: Least[] = [];
    row.forEach((cell, at) => {
      const { source, factor, implausible } = latest(cell);
      const own: Least =
        factor === null
          ? undefined
          : { source: 'coherence', factor, from: placeOf(cell), ...(implausible && { implausible }) };
      const found = [least[at - 1], below[at]].reduce(
        (a, b) => (b && (!a || b.factor < a.factor) ? b : a),
        own,
      );
      least.push(found);
      if (found && source !== 'fixed') harden(cell, found);
    });
    below = least;
  }
}

function round(cell: WorkedCell, rounding: number | null): void {
  const { source, factor } = latest(cell);
  if (!rounding || factor === null || source === 'fixed') return;
  const rounded = Number((Math.floor(factor / rounding + SLACK) * rounding).toPrecision(12));
  if (rounded > 0 && rounded !== factor) cell.steps.push({ source: 'rounding', factor: rounded });
}

/** The currencies whose models a policy needs: its own, and any that a proxy borrows from. */
export function modelledCurrencies({ currencies = [], rules, base }: Policy): string[] {
  const anchors = rules.flatMap((rule) => (rule.kind === 'proxy' && rule.like !== base ? [rule.like] : []));
  return [...new Set([...currencies, ...anchors])];
}

/** Every cell with the steps that made it. It fits nothing, so a rule's effect can be shown as it is typed. */
export function workCells(policy: Policy, models: readonly CurrencyModel[]): WorkedCell[] {
  const start = (currency: string, side: Side): WorkedCell[][] => {
    const model = models.find((each) => each.currency === currency);
    if (!model) throw new Error(`${currency} has not been modelled.`);
    return floored(policy, currency, side, model.sides[side]);
  };
  const anchors = new Map<string, WorkedCell[][]>();
  const anchor = (currency: string, side: Side): WorkedCell[][] => {
    const rows = anchors.get(currency + side) ?? start(currency, side);
    anchors.set(currency + side, rows);
    return rows;
  };
  return (policy.currencies ?? []).flatMap((currency) =>
    SIDES.flatMap((side) => {
      const rows = start(currency, side);
      rows.forEach((cells, row) =>
        cells.forEach((cell, at) => applyRules(policy, cell, (like) => anchor(like, side)[row][at])),
      );
      makeCoherent(rows);
      const cells = rows.flat();
      for (const cell of cells) round(cell, policy.rounding);
      return cells;
    }),
  );
}

export function finalCell(cell: WorkedCell): GridCell {
  const { source, implausible } = cell.steps.findLast((step) => step.source !== 'rounding') as Step & {
    source: Source;
  };
  return {
    ...placeOf(cell),
    factor: latest(cell).factor,
    model: cell.steps[0].factor,
    source,
    ...(implausible && { implausible }),
  };
}
