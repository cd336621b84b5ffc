import type { BookFile } from '#shared/deals/book-file';
import type { Criteria } from '#shared/deals/criteria';
import type { LineFault } from '#shared/deals/deal';
import { transactionSchema } from '#shared/deals/transaction';
import { fileFormatField, parseInput } from '#shared/fields';
import { checkDeal } from './checks';
import { dealKey } from './entries';
import type { Log } from './tables';

/** A book, a list of deals, one deal, or a document that holds a book or a transaction. */
function listIn(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  const { book, deals, transaction, format } = Object(json) as Record<string, unknown>;
  if (book) return listIn(book);
  if (!Array.isArray(deals)) return [transaction ?? json];
  parseInput(fileFormatField('tailmark-book/1'), format);
  return deals;
}

export function dealsOfJson(
  json: unknown,
  sheet: string,
  criteria: Criteria,
  { faults }: Log,
): BookFile['deals'] {
  const seen = new Map<string, number>();
  return listIn(json).flatMap((each, at): BookFile['deals'] => {
    const given = Object(each) as Record<string, unknown>;
    const refuse = (found: { path: PropertyKey[]; message: LineFault['message'] }[]): [] => {
      const whose = typeof given.name === 'string' ? `"${given.name}": ` : '';
      for (const { path, message } of found)
        faults.push({ sheet, row: at + 1, column: path.join('.'), message: whose + message });
      return [];
    };
    const twin = seen.get(dealKey(String(given.name)));
    if (twin) refuse([{ path: ['name'], message: `The deal name is repeated: deal ${twin} has it too.` }]);
    else seen.set(dealKey(String(given.name)), at + 1);
    if ('balances' in given || !('outstanding' in given)) {
      const checked = checkDeal(given, criteria);
      return checked.faults ? refuse(checked.faults) : [checked.deal];
    }
    const parsed = transactionSchema.safeParse(given);
    return parsed.success ? [parsed.data] : refuse(parsed.error.issues);
  });
}
