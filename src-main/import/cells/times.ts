import type { Cell } from '../sheet';

export const SECONDS_A_DAY = 86_400;

const CLOCK = /(?:^|T|,? |_)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.?m\b)?/i;
const COMPACT_CLOCK = /^\d{8}[T ](\d\d)(\d\d)(\d\d)?Z?$/;

export function isClock(cell: Cell): boolean {
  return /^\d\d?:\d\d(?::[\d.]+)?(?: ?[ap]m)?$/i.test(String(cell));
}

/** Null unless the cell counts seconds or milliseconds since 1970. */
export function epochSeconds(cell: Cell): number | null {
  const text = String(cell);
  if (/^[1-3]?\d{9}$/.test(text)) return Number(text);
  return /^[1-3]?\d{12}$/.test(text) ? Number(text) / 1000 : null;
}

/** The seconds since midnight in a date or a time, by the clock that it is written in. Null if it gives none. */
export function timeOfDay(cell: Cell): number | null {
  const text = String(cell);
  const [, hours, minutes, seconds = 0, half] = CLOCK.exec(text) ?? COMPACT_CLOCK.exec(text) ?? [];
  if (hours) {
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    return 3600 * hour + 60 * Number(minutes) + Number(seconds);
  }
  const epoch = epochSeconds(cell);
  if (epoch !== null) return epoch % SECONDS_A_DAY;
  const serial = /^[1-7]\d{4}[.,](\d+)$/.exec(text);
  return serial && Math.round(Number(`0.${serial[1]}`) * SECONDS_A_DAY) % SECONDS_A_DAY;
}

/** Writes an instant as the clocks of a zone show it. The zone is a name, or seconds ahead of UTC. Null for any other. */
export function localClock(zone: Cell): ((epoch: number) => string) | null {
  if (typeof zone === 'number')
    return Math.abs(zone) > SECONDS_A_DAY
      ? null
      : (epoch) => new Date(1000 * (epoch + zone)).toISOString().slice(0, 19);
  try {
    const format = new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
    return (epoch) => format.format(1000 * epoch);
  } catch {
    return null;
  }
}
