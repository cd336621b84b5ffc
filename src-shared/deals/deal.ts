import { z } from 'zod';
import { money } from '../document/format';
import { currencyField, fileFormatField, nameField } from '../fields';
import { option } from '../option';
import { percentText } from './inputs';
import { coverFields, numberField, parseTerms, spelling, SPIKE_RULE, termFields } from './terms';
import { parseTransaction, type Transaction } from './transaction';

/** The kind of the documents that hold deals, whatever the source of their factors. */
export const DEAL_KIND = 'transaction';

const amountField = numberField('The amount')
  .min(0, 'An amount cannot be negative.')
  .max(1e18, 'The amount is too large.');
const codeField = z.string('The currency is missing.').pipe(currencyField);

export const balanceSchema = z.strictObject(
  {
    currency: codeField,
    /** In its own currency. */
    amount: amountField,
    hedged: numberField('The hedged share')
      .min(0, 'A hedged share cannot be negative.')
      .max(1, {
        error: ({ input }) => `The hedged share is ${percentText(Number(input))}, and cannot be over 100%.`,
      })
      .default(0),
    /** Units of the currency per one of the base, in place of the data's last quote. */
    spot: numberField('The spot rate').min(1e-12, 'The spot rate must be above zero.').optional(),
  },
  spelling('A balance', '"currency" and "amount"'),
);
export type Balance = z.infer<typeof balanceSchema>;

export const obligorSchema = z.strictObject(
  {
    name: z.string('Give the obligor’s name.').pipe(nameField),
    currency: codeField,
    /** In its own currency. */
    amount: amountField,
    rating: z.string().trim().max(20, 'A rating has 20 characters at most.').optional(),
    group: z.string().trim().max(200, 'A name has 200 characters at most.').optional(),
  },
  spelling('An obligor', '"name", "currency" and "amount"'),
);
export type Obligor = z.infer<typeof obligorSchema>;

/** What a transaction's own source gave, at its own rating and maturity. A book's run records it. */
const ownFactorsSchema = z.strictObject({
  source: z.string().max(3000),
  depreciation: z.number().min(0).max(1).nullable(),
  appreciation: z.number().min(0).max(1).nullable(),
  /** Why one is null. */
  reason: z.string().optional(),
});
export type OwnFactors = z.infer<typeof ownFactorsSchema>;

export const dealFields = {
  format: fileFormatField('tailmark-deal/1'),
  name: z.string('Give a name.').pipe(nameField),
  example: option(z.boolean().optional(), { label: 'Made-up example' }),
  base: z.string('The base is missing.').pipe(currencyField),
  ...coverFields,
  ...termFields,
  balances: z
    .array(balanceSchema, 'A deal needs its balances.')
    .min(1, 'A deal needs at least one balance.')
    .max(500),
  obligors: z.array(obligorSchema).max(10_000, 'A deal lists 10,000 obligors at most.').default([]),
};

export interface LineFault {
  path: (string | number)[];
  message: string;
}

/** What no single line shows. */
export function lineFaults({
  base,
  balances,
  obligors,
}: {
  base: string;
  balances: Balance[];
  obligors: Obligor[];
}): LineFault[] {
  const faults: LineFault[] = [];
  const [held, owed, spots] = [new Map<string, number>(), new Map<string, number>(), new Map([[base, 1]])];
  balances.forEach(({ currency, amount, spot }, at) => {
    held.set(currency, (held.get(currency) ?? 0) + amount);
    if (spot === undefined) return;
    if ((spots.get(currency) ?? spot) === spot) return void spots.set(currency, spot);
    const message =
      currency === base
        ? `${base} is the base, so its spot rate is 1.`
        : `${currency} has two different spot rates.`;
    faults.push({ path: ['balances', at, 'spot'], message });
  });
  if (balances.length > 0 && balances.every(({ amount }) => amount === 0))
    faults.push({ path: ['balances', 0, 'amount'], message: 'At least one balance must be above zero.' });
  for (const { currency, amount } of obligors) owed.set(currency, (owed.get(currency) ?? 0) + amount);
  for (const [currency, total] of owed) {
    const balance = held.get(currency);
    if (balance !== undefined && total <= balance * (1 + 1e-12)) continue;
    const lines = obligors.flatMap((obligor, at) => (obligor.currency === currency ? [at] : []));
    const largest = lines.reduce((a, b) => (obligors[b].amount > obligors[a].amount ? b : a));
    if (balance === undefined) {
      for (const at of lines)
        faults.push({
          path: ['obligors', at, 'currency'],
          message: `"${obligors[at].name}" owes ${currency}, and the deal has no balance in it.`,
        });
    } else {
      const message = `The obligors in ${currency} owe ${money(currency, total)}, which exceeds the balance of ${money(currency, balance)}.`;
      faults.push({ path: ['obligors', largest, 'amount'], message });
    }
  }
  return faults;
}

function checkLines(deal: Parameters<typeof lineFaults>[0], context: z.RefinementCtx): void {
  for (const fault of lineFaults(deal)) context.addIssue({ code: 'custom', ...fault });
}

const SPELLING = spelling('A deal', '"name" and "balances"');

/** A pool in any currencies, whose factors come from a grid. Ratios, rates and fees are shares. */
export const dealSchema = z
  .strictObject(dealFields, SPELLING)
  .refine(...SPIKE_RULE)
  .superRefine(checkLines);
export type Deal = z.infer<typeof dealSchema>;

/** A deal as the book sizes it. One that was a transaction brings its own factors, and may not say what it has in place. */
export const bookDealSchema = z
  .strictObject(
    {
      ...dealFields,
      availableEnhancement: dealFields.availableEnhancement.optional(),
      ownFactors: ownFactorsSchema.optional(),
    },
    SPELLING,
  )
  .refine(...SPIKE_RULE)
  .superRefine(checkLines);
export type BookDeal = z.infer<typeof bookDealSchema>;

/** A transaction, by contrast, has one currency and finds its own factors. */
export function isOnGrid<Body extends object>(body: Body): body is Extract<Body, { balances: unknown }> {
  return 'balances' in body;
}

/** A deal's file, or a transaction's. */
export function parseDeal(json: unknown): Deal | Transaction {
  return 'balances' in Object(json) ? parseTerms(dealSchema, json) : parseTransaction(json);
}

/** The same pool as a deal of one currency. An overridden spot rate stays, and overridden factors do not. */
export function asDeal(
  { currency, outstanding, fxOverride, ...terms }: Partial<Transaction> & Pick<Transaction, 'currency'>,
  base: string,
): Partial<Deal> & Pick<Deal, 'base' | 'balances' | 'obligors'> {
  const applies = fxOverride?.base === base && fxOverride.currency === currency && base !== currency;
  const spot = applies ? fxOverride.spot : undefined;
  const balances = [{ currency, amount: outstanding ?? 0, hedged: 0, ...(spot !== undefined && { spot }) }];
  return { ...terms, format: 'tailmark-deal/1', base, balances, obligors: [] };
}
