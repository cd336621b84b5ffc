import { counted, formatValue, money } from '../document/format';
import { nameKey } from './concentration';
import { asDeal, isOnGrid, type Balance, type Deal, type Obligor } from './deal';
import { inputText, percentText, POOL_INPUT_NAMES, POOL_INPUTS, rateText } from './inputs';
import type { Transaction } from './transaction';

export interface FieldChange {
  what: string;
  before: string;
  after: string;
}

type Body = Partial<Deal> | Partial<Transaction>;

const NONE = 'none';

function balanceText({ amount, hedged, spot }: Balance): string {
  return `${formatValue(amount, 'amount')}, ${percentText(hedged ?? 0)} hedged${spot ? `, at ${rateText(spot)}` : ''}`;
}

function obligorText({ currency, amount, rating, group }: Obligor): string {
  return [money(currency, amount), rating, group].filter(Boolean).join(', ');
}

function inDealForm(body: Body): Partial<Deal> {
  return isOnGrid(body)
    ? body
    : { ...asDeal({ currency: '', ...(body as Partial<Transaction>) }, ''), base: undefined };
}

/** Each thing that a deal says, in words. */
function statementsOf(body: Body): Map<string, string> {
  const deal = inDealForm(body);
  const { availableEnhancement: available, guaranteeInPlace: guarantee, maturityMonths: months } = deal;
  const lines: [string, string | undefined][] = [
    ['Factors', isOnGrid(body) ? 'from the grid' : 'its own'],
    ['Base', deal.base],
    ['Methodology', deal.methodology],
    ['Rating', deal.rating],
    ['Maturity', months === undefined ? undefined : counted(months, 'month')],
    ['Available enhancement', available === undefined ? undefined : percentText(available)],
    ['Guarantee in place', guarantee === undefined ? undefined : formatValue(guarantee, 'amount')],
    ...POOL_INPUT_NAMES.map((name): [string, string | undefined] => [
      POOL_INPUTS[name].label,
      deal[name] == null ? undefined : inputText(name, deal[name]),
    ]),
    ...(deal.balances ?? []).map((balance): [string, string] => [
      `Balance in ${balance.currency}`,
      balanceText(balance),
    ]),
    ...(deal.obligors ?? []).map((obligor): [string, string] => [
      `Obligor ${obligor.name}`,
      obligorText(obligor),
    ]),
  ];
  const said = new Map<string, string>();
  for (const [what, text] of lines)
    if (text !== undefined) said.set(what, said.has(what) ? `${said.get(what)}; ${text}` : text);
  return said;
}

/** To the digits that are shown. */
export function changesBetween(before: Body, after: Body): FieldChange[] {
  const [was, is] = [before, after].map(statementsOf);
  return [...new Set([...is.keys(), ...was.keys()])]
    .map((what) => ({ what, before: was.get(what) ?? NONE, after: is.get(what) ?? NONE }))
    .filter((change) => nameKey(change.before) !== nameKey(change.after));
}

/** `earlier`: the deal has a later month already, so this one only joins its history. */
export type ImportEffect = 'new' | 'changed' | 'unchanged' | 'earlier';

export interface DealImport {
  name: string;
  effect: ImportEffect;
  /** Its rating, balances and obligors in a few words. */
  summary: string;
  changes: FieldChange[];
}

export function dealSummary(body: Body): string {
  const { rating, availableEnhancement: available, balances = [], obligors = [] } = inDealForm(body);
  const held = balances.map(({ currency, amount }) => money(currency, amount));
  return [
    rating,
    available !== undefined && `${percentText(available)} available`,
    ...held,
    counted(obligors.length, 'obligor'),
  ]
    .filter(Boolean)
    .join('; ');
}
