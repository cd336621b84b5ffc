/** Numbers stay numbers, so that each output formats them and a workbook holds them whole. Null is "no value". */
export type Value = string | number | null;

/** `percent` takes a share: 0.125 is 12.50%. `date` takes an ISO date. `general` keeps five digits. */
export type ValueFormat =
  | 'factor'
  | 'percent'
  | 'confidence'
  | 'integer'
  | 'amount'
  | 'p-value'
  | 'general'
  | 'date'
  | { decimals: number; signed?: boolean }
  | { percentDecimals: number; signed?: boolean };

export const NO_VALUE = '–';

const formatters = new Map<string, Intl.NumberFormat>();

function formatWith(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  let formatter = formatters.get(key);
  if (!formatter) formatters.set(key, (formatter = new Intl.NumberFormat('en', options)));
  return formatter.format(value);
}

function fixed(value: number, decimals: number, signed = false): string {
  return formatWith(value, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: signed ? 'exceptZero' : 'negative',
  });
}

/** Made once, since a book's workings ask for it a hundred times a deal. */
const FIVE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 5, signDisplay: 'negative' });

function general(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return value.toExponential(3);
  return size >= 1e5 ? fixed(value, 0) : FIVE_DIGITS.format(value);
}

/** The same text in every locale, since a report is read in more places than it is written. */
export function formatValue(value: Value, format: ValueFormat = 'general'): string {
  if (value === null) return NO_VALUE;
  if (typeof value === 'string') return value;
  if (typeof format === 'object') {
    return 'decimals' in format
      ? fixed(value, format.decimals, format.signed)
      : `${fixed(value * 100, format.percentDecimals, format.signed)}%`;
  }
  switch (format) {
    case 'factor':
      return fixed(value, 4);
    case 'percent':
      return `${fixed(value * 100, 2)}%`;
    case 'confidence':
      return `${formatWith(value * 100, { maximumFractionDigits: 8 })}%`;
    case 'integer':
    case 'amount':
      return fixed(value, 0);
    case 'p-value':
      return value < 0.0001 ? '<0.0001' : fixed(value, 4);
    default:
      return general(value);
  }
}

export function factorText(factor: number | null): string {
  return formatValue(factor, 'factor');
}

/** `EUR 1,250,000`. */
export function money(currency: string, amount: number | null): string {
  return `${currency} ${formatValue(amount, 'amount')}`;
}

/** `1 month`, `3 months`, `1,200 quotes`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatValue(count, 'integer')} ${count === 1 ? one : many}`;
}

/** `USD, GBP and SEK`. */
export function listed(items: readonly string[], joiner = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;
}

/** A user's own words as a sentence, whether or not they ended it. */
export function asSentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
