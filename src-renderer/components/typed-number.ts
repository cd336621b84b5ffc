import type { Outcome } from '#shared/errors';
import { system, type Conventions } from '../app/conventions';

/** What a field knows of its number. It settles whether `2,375` has decimals or thousands. */
export interface NumberKind {
  /** A share, typed and shown as a percentage. */
  percent?: boolean;
  whole?: boolean;
  /** A usual value. Only its order of magnitude matters. */
  near?: number;
}

const SUFFIXES: Record<string, number> = { k: 3, m: 6, bn: 9 };
const PARTS = /^([+-]?)([\d.,' ]+?)(?:e([+-]?\d{1,3}))? ?(k|m|bn|%)?$/;
/** In threes, or as in India. */
const GROUPED = /^[1-9](\d{0,2}([.,' ])\d{3}(\2\d{3})*|\d?(,\d\d)+,\d{3})$/;

/** The digits with a decimal point, if they make a number when `mark` is the decimal mark. */
function reading(written: string, mark: string): string | undefined {
  const [whole, fraction = '', ...more] = written.split(mark);
  const isNumber =
    more.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  return isNumber && whole + fraction ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined;
}

/** For a lone mark before three digits. Undefined if neither the field nor the locale settles it. */
function marksThousands(
  mark: string,
  small: number,
  kind: NumberKind,
  locale: Conventions,
): boolean | undefined {
  if (kind.percent) return false;
  if (kind.whole) return true;
  const byLocale = mark === locale.decimal ? false : mark === locale.group || undefined;
  if (kind.near === undefined) return byLocale;
  if (kind.near < small * Math.sqrt(1000)) return false;
  return byLocale === false ? undefined : true;
}

/** Takes what the locale writes, `1.5e6`, `1.5m`, `250k`, and whatever else has one sensible reading. */
export function readTypedNumber(
  text: string,
  kind: NumberKind = {},
  locale: Conventions = system,
): Outcome<number> {
  const tidy = text.trim().toLowerCase().replace(/\s/g, ' ').replaceAll('’', "'").replaceAll('−', '-');
  const [, sign, written = '', exponent = 0, suffix = ''] = PARTS.exec(tidy) ?? [];
  const found = [reading(written, '.'), reading(written, ',')].filter((digits) => digits !== undefined);
  const [small, large = small] = found.sort((one, other) => Number(one) - Number(other));
  const mark = written.replace(/\d/g, '');
  const thousands =
    small !== large && marksThousands(mark, Number(small), suffix in SUFFIXES ? {} : kind, locale);
  if (thousands === undefined) {
    const either = `${written.replace(mark, '')} or ${written.replace(mark, locale.decimal)}0`;
    return {
      ok: false,
      reason: `Write ${either}: the ${mark === ',' ? 'comma' : 'point'} could mean either.`,
    };
  }
  // Moves the decimal point in the text, since 99.985 / 100 is not the number 0.99985.
  const places = Number(exponent) + (SUFFIXES[suffix] ?? 0) - (kind.percent ? 2 : 0);
  const value = Number(`${sign}${thousands ? large : small}e${places}`);
  return Number.isFinite(value) && (suffix !== '%' || kind.percent)
    ? { ok: true, value }
    : { ok: false, reason: `"${text.trim()}" is not a number.` };
}

/** A number as a field shows it, in a form that reads back. With `percent`, 0.025 is 2.5. */
export function typedText(
  value: number | undefined,
  kind: NumberKind = {},
  locale: Conventions = system,
): string {
  if (value === undefined || value === null) return '';
  const [digits, exponent] = value.toExponential(14).split('e');
  const shown = Number(`${digits}e${Number(exponent) + (kind.percent ? 2 : 0)}`);
  const [grouped, bare] = [Math.abs(shown) >= 10_000, false].map((useGrouping) =>
    shown
      .toLocaleString('en', { maximumSignificantDigits: 15, useGrouping })
      .replace(/[.,]/g, (mark) => (mark === '.' ? locale.decimal : locale.group)),
  );
  const readsBack = (text: string): boolean => {
    const read = readTypedNumber(text, kind, locale);
    return read.ok && read.value === Number(`${digits}e${exponent}`);
  };
  return [grouped, bare, `${bare}0`].find(readsBack) ?? String(shown);
}
