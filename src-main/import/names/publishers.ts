// All that the reader knows of particular publishers: what their codes mean.
import type { Quotation } from '#shared/import/reading';
import type { Pair } from '#shared/rates/pair';
import { wordsOf } from '../cells/text';
import type { Cell } from '../sheet';
import { CODE, isCurrency } from './currencies';
import { federalReservePair } from './federal-reserve-codes';

/** The Bank of England's letters, which are followed by S for "per pound" or D for "per dollar". */
const BOE_LETTERS: Record<string, string> = {
  AD: 'AUD', CD: 'CAD', DK: 'DKK', ER: 'EUR', GB: 'GBP', HD: 'HKD', JY: 'JPY', ND: 'NZD', NK: 'NOK', SF: 'CHF',
  SG: 'SGD', SK: 'SEK', SR: 'SAR', TW: 'TWD', US: 'USD', ZR: 'ZAR',
}; // prettier-ignore

const BOE_NUMBERED: Record<string, Record<string, string>> = {
  GBP: {
    BK25: 'CZK', BK33: 'HUF', BK47: 'PLN', BK78: 'ILS', BK83: 'MYR', BK85: 'RUB', BK87: 'THB', BK89: 'CNY',
    BK93: 'KRW', BK95: 'TRY', BK97: 'INR', ZOS4: 'RON',
  },
  USD: {
    BK27: 'CZK', BK35: 'HUF', BK38: 'LTL', BK49: 'PLN', BK64: 'INR', BK65: 'ILS', BK66: 'MYR', BK69: 'RUB',
    BK72: 'THB', BK73: 'CNY', BK74: 'KRW', BK75: 'TRY', B8KL: 'BRL',
  },
}; // prettier-ignore

function bankOfEnglandPair(code: string): Pair | null {
  const lettered = /^([A-Z]{2})([SD])$/.exec(code);
  if (lettered) return { base: lettered[2] === 'S' ? 'GBP' : 'USD', currency: BOE_LETTERS[lettered[1]] };
  const base = Object.keys(BOE_NUMBERED).find((each) => code in BOE_NUMBERED[each]);
  return base ? { base, currency: BOE_NUMBERED[base][code] } : null;
}

/** What the market quotes in dollars. It quotes every other currency per dollar. */
export const PRICED_IN_DOLLARS = new Set(
  'EUR GBP AUD NZD BWP FJD PGK SBD TOP WST XAU XAG XPT XPD XDR XEU IEP BTC ETH'.split(' '),
);

function marketPair(first: string, second?: string): Pair {
  if (second) return { base: first, currency: second };
  return PRICED_IN_DOLLARS.has(first) ? { base: first, currency: 'USD' } : { base: 'USD', currency: first };
}

interface Scheme {
  publisher: string;
  pattern: RegExp;
  pair(first: string, second: string): Pair | null;
}

function scheme(publisher: string, pattern: string, pair: Scheme['pair']): Scheme {
  return {
    publisher,
    pattern: new RegExp(`(?<![A-Z0-9])${pattern.replaceAll('@', `(${CODE})`)}(?![A-Z0-9])`),
    pair,
  };
}

const baseFirst = (base: string, currency: string): Pair => ({ base, currency });
const baseSecond = (currency: string, base: string): Pair => ({ base, currency });

/** `@` stands for a currency code. */
const SCHEMES: Scheme[] = [
  scheme('FRED', '[DA]?EX([A-Z]{2}US|US[A-Z]{2})', federalReservePair),
  scheme('Federal Reserve', 'RXI(\\$US)?_N\\.[BDMA]\\.([A-Z]{2})', (inDollars, country) =>
    federalReservePair(inDollars ? `US${country}` : `${country}US`),
  ),
  scheme('Bank of England', 'XU[DMQA][LA]([A-Z0-9]{3,4})', bankOfEnglandPair),
  scheme('Norges Bank', '[BMA]\\.@\\.(NOK)\\.SP', baseFirst),
  scheme('ECB or Bundesbank', '[DBMQHA]\\.@\\.(EUR|USD)\\.(?:SP00|[A-C][A-C])', baseSecond),
  scheme('Riksbank', '(SEK)@PMI', baseSecond),
  scheme('Bank of Canada', 'FX[MA]?@@', baseFirst),
  scheme('Reserve Bank of Australia', 'FXR@', (currency) => ({ base: 'AUD', currency })),
  // Yahoo's lone code is always per dollar, even for the euro.
  scheme('Yahoo', '@@?=X', (first, second) => (second ? baseFirst(first, second) : baseFirst('USD', first))),
  scheme('Bloomberg', '@@?(?: [A-Z0-9]{3,4})? CURNCY', marketPair),
  scheme('Refinitiv', '(?<![\\d$] ?)@@?=(?:R|FIX|D[23])?(?! ?[\\d.…])(?! @)', marketPair),
];

/** These quote some pairs per 100 units or more, and the code does not say which. */
const SCALING = ['Norges Bank', 'Bloomberg', 'Refinitiv'];

/** The pair behind a publisher's code in a text in capitals. The pair is null for a code that is not known. */
export function publishedPair(
  text: string,
): { publisher: string; code: string; pair: Pair | null; scales: boolean } | null {
  for (const { publisher, pattern, pair } of SCHEMES) {
    const found = pattern.exec(text);
    if (!found) continue;
    const named = pair(found[1], found[2]);
    const valid =
      named && isCurrency(named.base) && isCurrency(named.currency) && named.base !== named.currency;
    return { publisher, code: found[0], pair: valid ? named : null, scales: SCALING.includes(publisher) };
  }
  return null;
}

/** What bare currency codes are quoted against: so many `per` one of it, or their price `in` it. */
export interface Basis {
  direction: 'per' | 'in';
  code: string;
  /** Where that comes from, as the end of a sentence. */
  reason: string;
}

/** What a bare code means on a basis, and why. */
export function quotedOn(
  { direction, code, reason }: Basis,
  own: string,
  units: number,
): { quotation: Quotation; reason: string } {
  return direction === 'in'
    ? { quotation: { base: own, currency: code, units }, reason: `Priced in ${code}, ${reason}.` }
    : { quotation: { base: code, currency: own, units: 1 }, reason: `Per one ${code}, ${reason}.` };
}

const ECB_BASIS: Basis = { direction: 'per', code: 'EUR', reason: 'as the ECB quotes' };

const MARKED_FILES: [RegExp, Basis][] = [
  [/eurofxref|euro foreign exchange reference rates/i, ECB_BASIS],
  [
    /svenska kronor|against swedish kronor/i,
    { direction: 'in', code: 'SEK', reason: 'as the Riksbank quotes' },
  ],
  [
    /\bnr tabeli\b|^\d+\/[ABC]\/NBP\/\d{4}$/i,
    { direction: 'in', code: 'PLN', reason: 'as the National Bank of Poland quotes' },
  ],
  [/WS_XRU/i, { direction: 'per', code: 'USD', reason: 'as the BIS quotes' }],
  [/\bdevku[dm]\b/i, { direction: 'in', code: 'CHF', reason: 'as the Swiss National Bank quotes' }],
];

const ECB_COLUMNS =
  `USD JPY BGN CYP CZK DKK EEK GBP HUF LTL LVL MTL PLN ROL RON SEK SIT SKK CHF ISK NOK HRK RUB TRL TRY AUD
  BRL CAD CNY HKD IDR ILS INR KRW MXN MYR NZD PHP SGD THB ZAR`.split(/\s+/);

/** The ECB's CSV has no title, but no one else lists these currencies, or starts with these three. */
function isEcbHeader(codes: readonly string[]): boolean {
  const known = codes.filter((code) => ECB_COLUMNS.includes(code));
  if (codes.includes('EUR') || known.length < codes.length - 2) return false;
  return known.length >= 28 || ECB_COLUMNS.slice(0, 3).every((code, at) => codes[at] === code);
}

export function publishersBasis(texts: readonly string[], columnCodes: readonly string[]): Basis | null {
  if (isEcbHeader(columnCodes)) return ECB_BASIS;
  return MARKED_FILES.find(([pattern]) => texts.some((text) => pattern.test(text)))?.[1] ?? null;
}

/** The Czech National Bank gives three decimals, so that a few rows can all look like thousands. */
export function publishesDecimalCommas(headings: readonly Cell[]): boolean {
  return wordsOf(headings.join(' ')).endsWith('mnozstvi kod kurz');
}
