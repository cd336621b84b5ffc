import { dateShape, numberAsDate } from '../cells/dates';
import { wordsOf } from '../cells/text';
import { epochSeconds, localClock } from '../cells/times';
import { checkLimit } from '../limits';
import { fieldOf, isDateHeading } from '../names/headings';
import { nameIn } from '../names/name-in-text';

type Fields = Record<string, unknown>;

const CANDLE: Record<string, string> = { o: 'open', h: 'high', l: 'low', c: 'close' };

export function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every(isScalar);
}

/** Whether the key of an object must stay with the names inside it, as `EURUSD` and `bid` must. */
export function qualifies(key: string): boolean {
  return nameIn(key) !== null || fieldOf(key) === 'side';
}

function isDates([key, value]: [string, unknown]): boolean {
  const [first] = Array.isArray(value) ? (value as unknown[]) : [];
  if (typeof first !== 'string' && typeof first !== 'number') return false;
  return dateShape(first) !== null || (isDateHeading(key) && numberAsDate(first) !== null);
}

/** The plain values and the lists of one length, from any depth. Null if two lists have one name. */
function gathered(object: Fields, length: number): Fields | null {
  const found = new Map<string, unknown>();
  const gather = (fields: Fields, prefix: string, depth: number): boolean => {
    checkLimit('levels of nesting', depth);
    return Object.entries(fields).every(([key, value]) => {
      const name = prefix + key;
      if (isScalar(value)) return found.has(name) || found.set(name, value);
      if (isList(value))
        return value.length !== length || (!isList(found.get(name)) && found.set(name, value));
      const inner: unknown[] = Array.isArray(value) ? value : [value];
      if (inner.length > 1) return false;
      return (
        isScalar(inner[0]) || gather(inner[0] as Fields, qualifies(key) ? `${name} ` : prefix, depth + 1)
      );
    });
  };
  return gather(object, '', 0) ? Object.fromEntries(found) : null;
}

/** A zone's name rules, since an offset holds for only half of the year. */
function clockIn(fields: Fields): ((epoch: number) => string) | null {
  const entries = Object.entries(fields).map(([key, value]) => [wordsOf(key), value] as const);
  const named = entries.find(([key, value]) => /time ?zone|^tz$/.test(key) && String(value).includes('/'));
  const offset = entries.find(([key, value]) => /^(gmt|utc) ?offset$/.test(key) && typeof value === 'number');
  return (named && localClock(String(named[1]))) ?? (offset ? localClock(Number(offset[1])) : null);
}

/** Brings the lists that go with a list of dates up beside it, and spells out a candle's letters. */
export function withListsTogether(object: Fields): Fields {
  if ('c' in object && 'h' in object && 'l' in object)
    return withListsTogether(
      Object.fromEntries(Object.entries(object).map(([key, value]) => [CANDLE[key] ?? key, value])),
    );
  const [key, dates] = Object.entries(object).find(isDates) ?? [];
  if (key === undefined || !isList(dates)) return object;
  const together = gathered(object, dates.length) ?? object;
  const clock = clockIn(together);
  if (!clock) return together;
  const local = (date: unknown): unknown => {
    const epoch = epochSeconds(String(date));
    return epoch === null ? date : clock(epoch);
  };
  return { ...together, [key]: dates.map(local) };
}
