import type { Quotation } from '#shared/import/reading';
import { quoted } from '../cells/text';
import type { Cell } from '../sheet';
import { CODE, isCurrency } from './currencies';
import { withCodes } from './currency-names';
import { fieldOf, isFieldOnly } from './headings';
import { PRICED_IN_DOLLARS, publishedPair, type Basis } from './publishers';

/** What one heading, title or code says of the rates under it. */
export type Name =
  /** `certain` where the text spells the direction out, and is not just following a convention. */
  | ({ kind: 'pair'; certain: boolean; reason: string; unitsUnsaid?: boolean } & Quotation)
  /** One currency, which leaves the other open. Not `known` if it only looks like a code. With `other`, only the direction is open. */
  | { kind: 'code'; code: string; units: number; known: boolean; other?: string }
  | ({ kind: 'basis' } & Basis)
  | { kind: 'unknown-code'; publisher: string; code: string };

const LONGEST_NAME = 400;

/** `@base` and `@currency` stand for codes, and `#` for a number of units. */
function pattern(source: string): RegExp {
  let units = 0;
  const expanded = source
    .replace(/@(base|currency|code)/g, (_, name: string) => `(?<${name}>${CODE})`)
    .replace(/#/g, () => `(?<units${units++}>(?<![\\d.,])1(?:[, ]?0){0,6}(?![\\d.,]*\\d)|ONE)`);
  return new RegExp(`(?<![A-Z])${expanded}(?![A-Z])`, 'g');
}

const PER = '(?:PER|PRO|JE|PAR|POR|FOR)';
const SPELLED_OUT = [
  '(?:# ?)?@base(?: ?#)? ?= ?(?:[.…X?]+ ?|[\\d.,]+ ?)?@currency',
  `@currency\\)? ${PER} (?:# ?)?(?:UNITS? OF )?@base(?: ?#)?`,
  '@currency TO (?=ONE|1 )# @base',
  '# ?@base IN @currency',
].map(pattern);
/** The Bank of England's "US $ into Sterling" is dollars per pound. */
const INTO = pattern('EXCHANGE RATE, @currency INTO @base');
/** Datastream's "JAPANESE YEN TO US $ (WMR)" is yen per dollar. Others mean the opposite by "to". */
const DATASTREAM = pattern(
  '^@currency TO @base(?= \\((?:WMR|RFV|BBI|GTIS|TR\\))|(?: \\([^)]+\\))? - (?:EXCHANGE RATE|BID SPOT|SPOT OFFERED))',
);
const EITHER_WAY = pattern('@currency ?(?:/|TO) ?@base');
const PER_UNITS = pattern('@currency ?/ ?# ?@base');
/** Codes only: with names, publishers such as the ECB write the base second. */
const SYMBOLS = [
  '(?:# ?)?@base#?(?: ?[/-] ?| TO | IN |[_:]|)@currency(?![A-Z]|\\d+[DWMY])',
  '^@base[ .]@currency(?![A-Z.])',
].map(pattern);
const BASES: [Basis['direction'], RegExp][] = [
  ['per', pattern(`(?:${PER} (?:1 ?|ONE )?|BASE(?: CURRENCY)?(?: IS)? ?[:=]? ?)@code(?! ?10)`)],
  ['per', pattern('(?:1 ?|ONE )@code ?=')],
  ['in', pattern('@code PER (?:1 |ONE )?(?:UNIT|FOREIGN|(?:NATIONAL |DOMESTIC |LOCAL )?CURRENCY)')],
  ['in', pattern('(?:RATE|PRICE|VALUE|CLOSE|KURS) IN @code')],
];
const LONE_CODE = pattern('(?:# ?)?@code(?: ?\\(?(?:PER )?#\\)?)?');
export const FOOTNOTE_MARK = /(?:\((?:\d|[a-z])\)|\[(?:\d|[a-z])\]|\*+|†)$/i;
const STATED_UNITS = /(?:PER |\(|X ?)(10{1,6})(?!\d| ?[A-Z]{3}(?<!UNI))/;

function unitsIn(found: RegExpMatchArray): number {
  const stated = Object.entries(found.groups ?? {}).find(
    ([name, value]) => name.startsWith('units') && value,
  );
  return Number(stated?.[1].replace(/\D/g, '')) || 1;
}

/** Null too where the text names several different pairs, as a title may. */
function quotationIn(text: string, patterns: RegExp[]): Quotation | null {
  for (const each of patterns) {
    const all = [...text.matchAll(each)].map((found) => ({
      base: String(found.groups?.base),
      currency: String(found.groups?.currency),
      units: Math.max(unitsIn(found), Number(STATED_UNITS.exec(text)?.[1] ?? 1)),
    }));
    const [first] = all;
    if (!first || first.base === first.currency) continue;
    return all.every(({ base, currency }) => base === first.base && currency === first.currency)
      ? first
      : null;
  }
  return null;
}

function loneCode(original: string, prose: string): Name | null {
  const mentions = [...prose.matchAll(LONE_CODE)];
  const code = mentions[0]?.groups?.code;
  if (!code) {
    const codeLike = /^[A-Z]{3}$/.test(original) && fieldOf(original) === 'unknown';
    return codeLike ? { kind: 'code', code: original, units: 1, known: false } : null;
  }
  if (mentions.some((found) => found.groups?.code !== code)) return null;
  const rest = prose.replace(LONE_CODE, ' ').replace(FOOTNOTE_MARK, '');
  const bracketed = new RegExp(`[([] ?${code} ?[)\\]]`).test(prose);
  // "Price (USD)" gives a unit, where "Zloty (PLN)" gives a currency.
  if (bracketed && mentions.length === 1 && isFieldOnly(rest) && fieldOf(rest) !== 'unknown') {
    return { kind: 'basis', direction: 'in', code, reason: `as ${quoted(original)} says` };
  }
  if (!bracketed && !isFieldOnly(rest) && !new RegExp(`^${code}(?::| - )`).test(prose)) return null;
  return { kind: 'code', code, units: Math.max(...mentions.map(unitsIn)), known: true };
}

function nameInText(cell: string): Name | null {
  const upper = cell.toUpperCase();
  if (isCurrency(upper)) return { kind: 'code', code: upper, units: 1, known: true };
  const prose = withCodes(upper.replaceAll('_', ' '));
  const reason = `Named by ${quoted(cell)}.`;

  const spelled = quotationIn(prose, SPELLED_OUT);
  if (spelled) return { kind: 'pair', ...spelled, certain: true, reason };
  const published = publishedPair(upper);
  if (published?.pair) {
    const { publisher, code, pair } = published;
    return {
      kind: 'pair',
      ...pair,
      units: 1,
      certain: true,
      unitsUnsaid: published.scales,
      reason: `Named by the ${publisher} code ${code}.`,
    };
  }
  const described = quotationIn(prose, [INTO, DATASTREAM, PER_UNITS]);
  if (described) return { kind: 'pair', ...described, certain: true, reason };
  if (published) return { kind: 'unknown-code', publisher: published.publisher, code: published.code };
  const symbol = quotationIn(upper, SYMBOLS) ?? pairWithNewCode(cell);
  if (symbol) return { kind: 'pair', ...symbol, certain: false, reason };

  for (const [direction, each] of BASES) {
    const code = [...prose.matchAll(each)][0]?.groups?.code;
    if (code) return { kind: 'basis', direction, code, reason: `as ${quoted(cell)} says` };
  }
  return loneCode(cell, prose) ?? twoNames(upper, prose, reason);
}

/** With names, publishers write either currency first. The Federal Reserve's "YEN/US$" has only one sense. */
function twoNames(upper: string, prose: string, reason: string): Name | null {
  const pair = quotationIn(prose, [EITHER_WAY]);
  if (!pair) return null;
  const isPerDollar =
    /\/ ?US ?\$$/.test(upper) && (!PRICED_IN_DOLLARS.has(pair.currency) || /^[A-Z ]+ --? /.test(upper));
  if (isPerDollar) return { kind: 'pair', ...pair, certain: true, reason };
  return isFieldOnly(prose.replace(EITHER_WAY, ' '))
    ? { kind: 'code', code: pair.currency, other: pair.base, units: 1, known: true }
    : null;
}

export function namesCurrency(name: Name | null): boolean {
  return name?.kind === 'pair' || (name?.kind === 'code' && name.known);
}

/** A currency newer than the list, beside one that is on it. */
function pairWithNewCode(text: string): Quotation | null {
  const [, base, currency] = /^([A-Z]{3})\/([A-Z]{3})$/.exec(text) ?? [];
  return base !== currency && (isCurrency(base) || isCurrency(currency))
    ? { base, currency, units: 1 }
    : null;
}

/** The keys of a JSON file come round again in every record. */
const seen = new Map<string, Name | null>();

export function nameIn(cell: Cell): Name | null {
  if (typeof cell === 'number' || cell.length > LONGEST_NAME || !/[a-z€£]/i.test(cell)) return null;
  if (seen.size > 5000) seen.clear();
  if (!seen.has(cell)) seen.set(cell, nameInText(cell));
  return seen.get(cell) ?? null;
}
