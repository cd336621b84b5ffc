import { counted } from '../../document/format';

/** Days count common quote dates. */
export interface Horizon {
  horizon: number;
  unit: 'days' | 'months';
}

export function horizonsOf({
  days,
  months,
}: {
  days: readonly number[];
  months: readonly number[];
}): Horizon[] {
  return [
    ...days.map((horizon): Horizon => ({ horizon, unit: 'days' })),
    ...months.map((horizon): Horizon => ({ horizon, unit: 'months' })),
  ];
}

export function sameHorizon(one: Horizon, other: Horizon): boolean {
  return one.horizon === other.horizon && one.unit === other.unit;
}

export function horizonText({ horizon, unit }: Horizon): string {
  return counted(horizon, unit === 'days' ? 'day' : 'month');
}

/** How many independent daily draws make up the horizon. */
export function drawsOf({ horizon, unit }: Horizon, daysPerMonth: number): number {
  return unit === 'days' ? horizon : horizon * daysPerMonth;
}
