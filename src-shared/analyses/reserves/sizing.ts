import { enhancementOf, guaranteedAmount } from '../../deals/enhancement';
import { asSentence, factorText } from '../../document/format';
import { warning, type Warning } from '../../document/warnings/warning';
import type { Factor, FactorTable } from '../../factors/factor-table';
import { findGrade } from '../../factors/rating-scale';
import { methodLabel } from '../../factors/wording';
import { SIDES, type Side } from '../../rates/series';
import type { ReservesOptions } from './options';
import type { AgencyResult, FxStep, ModelFactor, RatingResult, ReservesResult } from './result';

/** Null where either is, and where a factor has underflowed to zero. */
function divided(amount: number | null, by: number | null): number | null {
  return amount === null || by === null || !Number.isFinite(amount / by) ? null : amount / by;
}

/** A factor as it was found, which may not be fit to size anything on. */
export type Found = Pick<ModelFactor, 'factor' | 'implausible'>;

export function usable({ factor, implausible }: Found): number | null {
  return implausible ? null : factor;
}

/** One for each side whose implausible factor no override has mended. */
export function implausibleSides({ model, overridden, currency }: FxStep): Warning[] {
  return SIDES.flatMap((side) => {
    const { factor, method, implausible: why } = model[side];
    if (!why || overridden.includes(`${side}Factor`)) return [];
    return warning(
      'implausible/pool',
      { side, method: String(method), factor: Number(factor), why },
      { side, currency },
    );
  });
}

/** The appreciation factor at the pool's own rating: its override, or else the model's. */
export function ownAppreciation({ overridden, appreciationFactor, model }: FxStep): Found {
  return overridden.includes('appreciationFactor') ? { factor: appreciationFactor } : model.appreciation;
}

export function sizeAt(
  { transaction, criteria }: ReservesOptions,
  rating: string,
  spot: number | null,
  appreciation: Found,
): RatingResult {
  const appreciationFactor = usable(appreciation);
  const agencies = criteria.agencies.map((agency): AgencyResult => {
    const { reserves, total, missing } = enhancementOf(transaction, agency, rating);
    const amount = total === null ? null : total * transaction.outstanding;
    const guaranteeAtSpot = divided(total === null ? null : guaranteedAmount(transaction, total), spot);
    return {
      agency: agency.id,
      name: agency.name,
      loss: reserves.loss.value,
      dilution: reserves.dilution.value,
      yield: reserves.yield.value,
      servicing: reserves.servicing.value,
      total,
      missing,
      amount,
      amountAtSpot: divided(amount, spot),
      guaranteeAtSpot,
      guaranteeStressed: divided(guaranteeAtSpot, appreciationFactor),
      workings: reserves,
    };
  });
  const { implausible } = appreciation;
  return { rating, appreciationFactor, agencies, ...(implausible && { implausible }) };
}

export function stressedValue(
  valueAtSpot: number | null,
  factor: number | null,
): Pick<FxStep, 'valueStressed' | 'fxLoss'> {
  if (valueAtSpot === null || factor === null) return { valueStressed: null, fxLoss: null };
  return { valueStressed: valueAtSpot * factor, fxLoss: valueAtSpot - valueAtSpot * factor };
}

/** What a report adopts for the pool's currency and maturity. */
export type FactorSource = (
  side: Side,
  confidence: number,
) => (Factor & { table: FactorTable; run: number }) | ModelFactor | undefined;

function adoptedInPlaceOf(own: ModelFactor, cell: ReturnType<FactorSource>): ModelFactor {
  if (!cell || (cell.factor === own.factor && cell.implausible === own.implausible)) return own;
  const instead =
    own.factor === null ? '' : ` The pool’s own run had ${factorText(own.factor)}, from ${own.method}.`;
  if (!('table' in cell)) return { ...cell, note: `${cell.note}${instead}` };
  const { factor, override, table, run } = cell;
  const method = methodLabel(table, cell.method);
  if (override === undefined) {
    const { low, high, status, reason, implausible } = cell;
    return {
      factor,
      method,
      low,
      high,
      status,
      reason,
      implausible,
      note: `This report’s adopted factor, from run ${run}.${instead}`,
    };
  }
  const note = `This report’s override. Reason: ${asSentence(override)}${instead}`;
  return {
    factor,
    method: 'This report’s override',
    low: null,
    high: null,
    status: 'ok',
    reason: null,
    note,
  };
}

/** The pool on a report's adopted factors. Its own override still comes first. Null if that changes nothing. */
export function resized(
  result: ReservesResult,
  options: ReservesOptions,
  source: FactorSource,
): ReservesResult | null {
  const { fx } = result;
  const at = (side: Side, confidence?: number | null): ReturnType<FactorSource> =>
    confidence == null ? undefined : source(side, confidence);
  const [depreciation, appreciation] = SIDES.map((side) =>
    adoptedInPlaceOf(fx.model[side], at(side, fx.confidence)),
  );
  const model = { depreciation, appreciation };
  const [depreciationFactor, appreciationFactor] = SIDES.map((side) =>
    fx.overridden.includes(`${side}Factor`) ? fx[`${side}Factor`] : usable(model[side]),
  );
  const step = {
    ...fx,
    model,
    depreciationFactor,
    appreciationFactor,
    ...stressedValue(fx.valueAtSpot, depreciationFactor),
  };
  const ratings = result.ratings.map(({ rating, appreciationFactor: own, implausible }) => {
    const confidence = findGrade(options.stress.ratingScale, rating)?.confidence;
    const factor =
      rating === result.rating
        ? ownAppreciation(step)
        : (at('appreciation', confidence) ?? { factor: own, implausible });
    return sizeAt(options, rating, fx.spot, factor);
  });
  const replaced = SIDES.filter((side) => model[side] !== fx.model[side]);
  if (
    replaced.length === 0 &&
    ratings.every((each, row) => each.appreciationFactor === result.ratings[row].appreciationFactor)
  )
    return null;
  // What was said of a method's factor does not hold for the one in its place.
  const outdated = ({ code, methods, side }: Warning): boolean =>
    code === 'no-factor'
      ? SIDES.every((each) => (step[`${each}Factor`] ?? model[each].factor) !== null)
      : methods !== undefined && (side ? [side] : SIDES).every((each) => replaced.includes(each));
  return {
    ...result,
    warnings: [
      ...implausibleSides(step),
      ...result.warnings.filter((each) => each.code !== 'implausible' && !outdated(each)),
    ],
    fx: step,
    ratings,
    agencies: ratings.find(({ rating }) => rating === result.rating)?.agencies ?? [],
  };
}
