import type { Side } from '#shared/rates/series';
import { wordsOf } from '../cells/text';
import { isCurrency } from '../names/currencies';
import type { Cell } from '../sheet';

export type Role =
  | 'base'
  | 'currency'
  | 'side'
  | 'rating'
  | 'horizon'
  | 'factor'
  | 'loss'
  | 'model'
  | 'source'
  | 'version'
  | 'effective'
  | 'status';

const ROLES: [Role, RegExp][] = [
  ['base', /^base( currency| ccy)?$/],
  ['currency', /^(currency|ccy|currency code|iso|iso code|pair|currency pair)$/],
  ['side', /^(side|direction)$/],
  ['rating', /^(rating|grade)$/],
  ['horizon', /^(horizon|tenor|months?|horizon months|tenor months)$/],
  ['factor', /^(fx )?(stress )?factor$/],
  ['loss', /^(loss|haircut)( %)?$/],
  ...(['model', 'source', 'version', 'effective', 'status'] as const).map((role): [Role, RegExp] => [
    role,
    new RegExp(`^${role}$`),
  ]),
];

export function roleOf(heading: Cell): Role | undefined {
  const words = wordsOf(heading);
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** `3`, `3M`, `3 months`, `Horizon (months): 3`, `1Y`. */
export function horizonIn(cell: Cell): number | undefined {
  const parts =
    /^(?:(?:horizon|tenor)(?: months)? |months? ?|m ?)?(\d{1,2})(?: ?(m|mo|mths?|months?|y|yrs?|years?))?$/.exec(
      wordsOf(cell),
    );
  return parts ? Number(parts[1]) * (parts[2]?.startsWith('y') ? 12 : 1) : undefined;
}

const RATING = /(?<![\w’'])(AAA|AA|A|BBB|BB|B)([+-]?)(?: ?\(?sf\)?)?(?!\w)/g;

/** The one rating that a text names. A lone "A" before a word in lower case is the article. */
export function ratingIn(cell: Cell): string | undefined {
  const found = [
    ...String(cell)
      .replace(/^A (?=[a-z])/, '')
      .matchAll(RATING),
  ].map(([, letters, notch]) => letters + notch);
  return new Set(found).size === 1 ? found[0] : undefined;
}

export function sideIn(cell: Cell): Side | undefined {
  const [falls, rises] = [/\bdep(r|reciation)?\b/, /\bapp(r|reciation)?\b/].map((pattern) =>
    pattern.test(wordsOf(cell)),
  );
  return falls === rises ? undefined : falls ? 'depreciation' : 'appreciation';
}

/** `against EUR`, `Base: EUR`. */
export function baseIn(cell: Cell): string | undefined {
  const code = /\b(?:[Aa]gainst|[Vv]s\.?|[Vv]ersus|[Bb]ase(?: currency)?:?) (?:the )?([A-Z]{3})\b/.exec(
    String(cell),
  )?.[1];
  return code && isCurrency(code) ? code : undefined;
}

/** `USD`, or `EUR/USD`, whose first code is the base. */
export function pairIn(cell: Cell): { base?: string; currency: string } | undefined {
  const [, base, currency] = /^(?:([A-Z]{3}) ?[/-]? ?)?([A-Z]{3})$/.exec(String(cell).toUpperCase()) ?? [];
  return currency && (!base || (isCurrency(base) && isCurrency(currency))) ? { base, currency } : undefined;
}
