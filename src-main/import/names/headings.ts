// What the words in headings mean, in the languages that banks' exports come in.
import { wordsOf } from '../cells/text';
import type { Cell } from '../sheet';

const anyOf = (words: string): RegExp => new RegExp(`(?:^| )(?:${words.trim().replace(/\s+/g, '|')})(?: |$)`);
const exactly = (phrases: string): RegExp => new RegExp(`^(?:${phrases})$`);

const DATE =
  anyOf(`dates? datum data fecha dato dag day tag jour dia giorno time timestamp datetime period periode zeit
  month tarih pvm asof дата 日付 日期`);

export function isDateHeading(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length <= 40 && /^\D+$/.test(cell) && DATE.test(wordsOf(cell));
}

/** A date that is about the record, and not the day of the quote. */
export function isSideDateHeading(cell: Cell): boolean {
  return anyOf('updated? modified created published realtime settlement settle maturity value end').test(
    wordsOf(cell),
  );
}

/** Of several columns for one pair, the one that comes first here is read. */
export const FIELDS = ['rate', 'unknown', 'adjusted', 'side', 'range', 'cross', 'other'] as const;
export type Field = (typeof FIELDS)[number];

const FIELD_WORDS: [Field, RegExp][] = [
  ['other', anyOf(`vol volume volumen volatility chg (?<!de\\s)change var variation returns? flags? status
    forward fwd swap points spread dividends? splits decimals log ln pch pc1 ch1 pca cch cca \\d+[mwy] \\S*%`)],
  ['cross', anyOf('cross parity paridade')],
  ['range', anyOf('open high low eroffn eroffnung hoch tief ouv ouverture haut bas apertura abertura maxim[oa] minim[oa] massimo')],
  ['side', anyOf('bid ask offer buy sell buying selling geld brief achat vente compra venta venda')],
  ['adjusted', anyOf('adj adjusted adjclose')],
  ['rate', anyOf(`close closing last price mid middle rates? values? spot fixing fix zuletzt schluss schlusskurs kurs kurz wert
    wechselkurs dernier cours taux valeur ultimo cierre precio valor chiusura valore cambio koers laatste varde verdi`)],
]; // prettier-ignore

export function fieldOf(cell: Cell): Field {
  const words = wordsOf(cell);
  return FIELD_WORDS.find(([, pattern]) => pattern.test(words))?.[0] ?? 'unknown';
}

const FILLER = exactly('|px|obs|fx|exchange|daily|reference|average|units?|of|de|currency');

/** Whether a text says only which figure a column holds, such as `PX_LAST` or `Bid`. */
export function isFieldOnly(cell: Cell): boolean {
  const words = wordsOf(cell).split(' ');
  return words.every((word) => FILLER.test(word) || fieldOf(word) !== 'unknown');
}

/** What a column of a long table says about its row. */
export type Role = 'base' | 'quote' | 'currency' | 'units' | 'power' | 'frequency' | 'series';

const CURRENCY = '(?: ?(?:currency|curr?|ccy|symbol))?(?: ?code)?';
const ROLES: [Role, RegExp][] = [
  [
    'base',
    exactly(
      `(?:base|from|basis)${CURRENCY}|source (?:currency|ccy)|(?:currency|ccy) ?(?:denom|denominator|from|1)|unit currency`,
    ),
  ],
  ['quote', exactly(`(?:quote|quoted|to|target|counter|terms?|price)${CURRENCY}|(?:currency|ccy) ?(?:to|2)`)],
  ['currency', exactly('(?:currency|curr?|ccy|wahrung|devise|moneda|valuta)(?: ?(?:code|iso))?')],
  ['power', exactly('unit mult')],
  [
    'units',
    exactly(
      'units?|amount|nominal|quantity|multiplicity|multiplier|scal(?:e|ing)(?: factor)?|quote factor|quant|einheit(?:en)?|mnozstvi',
    ),
  ],
  ['frequency', exactly('freq|frequency')],
  [
    'series',
    exactly(
      'series(?: ?(?:id|code|key|name))?|id ?series?|key|pair|symbol|ticker|instrument|ric|tenor|collection|exr type|exr suffix',
    ),
  ],
];

export function roleOf(cell: Cell): Role | null {
  const words = wordsOf(cell).replace(/^\d+ /, '');
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** Heads a line of a preamble that says where the rates come from: Bloomberg's `BGN` is no currency. */
export function isSourceLabel(cell: Cell): boolean {
  return exactly('(?:pricing |price |data )?(?:source|provider|contributor)|pcs').test(wordsOf(cell));
}

export function isTotalLabel(cell: Cell): boolean {
  return exactly('(?:grand |sub ?)?totale?s?|sum|summe|gesamt|mean|average|median').test(wordsOf(cell));
}
