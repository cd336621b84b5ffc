import { formatValue } from '../../document/format';
import { attempt, Unavailable } from '../../errors';
import { pairName } from '../../rates/series';
import type { Estimate } from '../result';
import type { MethodRequest } from './method';

/** Half of the last decimal that is shown. */
export const VISIBLE = 0.00005;

const TOTAL_LOSS = 'The model gives a total loss, which says more about its fit than about the currency.';

type Cells = Pick<MethodRequest, 'horizons' | 'confidences'>;

/** A factor as a method finds it, before it is capped at 1 and given its status. */
export interface RawFactor extends Pick<
  Estimate,
  'note' | 'paths' | 'parameterLow' | 'parameterHigh' | 'blend'
> {
  factor: number;
  low?: number;
  high?: number;
  /** Why its model is rejected, if it is. */
  rejection?: string | null;
}

/** One estimate for each horizon and confidence. Where `find` throws `Unavailable`, that cell gets the reason. */
export function estimatesOf(
  { horizons, confidences }: Cells,
  find: (horizon: number, confidence: number, horizonIndex: number, confidenceIndex: number) => RawFactor,
): Estimate[] {
  return horizons.flatMap((horizon, horizonIndex) =>
    confidences.map((confidence, confidenceIndex): Estimate => {
      const found = attempt(() => settle(find(horizon, confidence, horizonIndex, confidenceIndex)));
      return found.ok
        ? { horizon, confidence, ...found.value }
        : {
            horizon,
            confidence,
            factor: null,
            low: null,
            high: null,
            status: 'unavailable',
            reason: found.reason,
          };
    }),
  );
}

export function allUnavailable(cells: Cells, reason: string): Estimate[] {
  return estimatesOf(cells, () => {
    throw new Unavailable(reason);
  });
}

/** Names the random streams of one method and pair, so that nothing else in a run can move its factors. */
export function streamName({ series, side }: Pick<MethodRequest, 'series' | 'side'>, method: string): string {
  return `${method} ${pairName(series)} ${side}`;
}

function settle({
  factor,
  low,
  high,
  rejection,
  ...rest
}: RawFactor): Omit<Estimate, 'horizon' | 'confidence'> {
  if (Number.isNaN(factor)) throw new Unavailable('The model gives no number at this confidence.');
  const capped = (end?: number): number | null =>
    end === undefined || Number.isNaN(end) ? null : Math.min(1, end);
  const notes = [rest.note];
  if (factor > 1) {
    notes.push(
      `The method gives ${formatValue(factor, 'factor')}, a gain; a factor above 1 is reported as 1.`,
    );
  }
  if (factor < VISIBLE) notes.push(TOTAL_LOSS);
  const note = notes.filter(Boolean).join(' ');
  return {
    factor: Math.min(1, factor),
    low: capped(low),
    high: capped(high),
    status: rejection ? 'rejected' : 'ok',
    reason: rejection ?? null,
    ...rest,
    ...(note && { note }),
  };
}
