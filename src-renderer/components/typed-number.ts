import type { Outcome } from '#shared/errors';

/** Moves the decimal point in the text, since 99.985 / 100 is not the number 0.99985. */
function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** A number as a field shows it. With `percent`, 0.025 is 2.5. */
export function typedText(value: number | undefined, percent: boolean): string {
  if (value === undefined || value === null) return '';
  const shown = percent ? shifted(value, 2) : value;
  // With one comma, a number such as 12,345 would be refused as ambiguous when it is edited.
  const grouped = !percent && (Math.abs(shown) >= 1e6 || (Math.abs(shown) >= 10_000 && shown % 10 === 0));
  return shown.toLocaleString('en', { maximumSignificantDigits: 15, useGrouping: grouped });
}

/** Takes `1,500,000`, `1.5e6`, `1.5m`, `250k` and `2,5`. Refuses `1,500`, which means two things. */
export function readTypedNumber(text: string, percent: boolean): Outcome<number> {
  const compact = text
    .replace(/[\s']/g, '')
    .replace('−', '-')
    .replace(percent ? /%$/ : /^$/, '');
  const [, written, suffix] = /^(.*?)(k|m|bn)?$/i.exec(compact) ?? [];
  if (
    /^[+-]?[1-9]\d{0,2},\d{3}$/.test(written) &&
    (percent || /^[+-]?\d,/.test(written) || !written.endsWith('0'))
  ) {
    return {
      ok: false,
      reason: `Write ${written.replace(',', '')} or ${written.replace(',', '.')}: the comma could mean either.`,
    };
  }
  const plain = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(written)
    ? written.replaceAll(',', '')
    : written.replace(',', '.');
  const places = ({ k: 3, m: 6, bn: 9 }[suffix?.toLowerCase()] ?? 0) - (percent ? 2 : 0);
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain));
  const value = isNumber ? shifted(Number(plain), places) : NaN;
  return Number.isFinite(value)
    ? { ok: true, value }
    : { ok: false, reason: `"${text.trim()}" is not a number.` };
}
