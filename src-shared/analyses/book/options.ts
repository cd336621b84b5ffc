import { z } from 'zod';
import { bookGridSchema, type BookGrid } from '../../deals/book-grid';
import { nameKey } from '../../deals/concentration';
import { CRITERIA_2017, criteriaLabel, criteriaSchema } from '../../deals/criteria';
import { bookDealSchema } from '../../deals/deal';
import { counted } from '../../document/format';
import { scopeFields } from '../../factors/options';
import { gridLabel } from '../../grid/record';
import { option } from '../../option';

const MOST_DEALS = 20_000;

const dealsField = z
  .array(bookDealSchema)
  .max(MOST_DEALS, `A book holds ${counted(MOST_DEALS, 'deal')} at most.`)
  .superRefine((deals, context) => {
    const seen = new Set<string>();
    deals.forEach(({ name }, at) => {
      if (seen.has(nameKey(name)))
        context.addIssue({
          code: 'custom',
          path: [at, 'name'],
          message: `Two deals have the name "${name}".`,
        });
      seen.add(nameKey(name));
    });
  });

const write = (grid: BookGrid): string => `${gridLabel(grid)}\nHash ${grid.hash}`;

export const bookOptions = z.strictObject({
  deals: option(dealsField, {
    label: 'Deals',
    write: (deals) => (deals.length === 1 ? deals[0].name : counted(deals.length, 'deal')),
  }),
  grid: option(bookGridSchema, { label: 'Grid', write }),
  /** The grid before: the run shows what `grid` changes. */
  against: option(bookGridSchema.optional(), { label: 'Compared with', write }),
  criteria: option(criteriaSchema.default(CRITERIA_2017), { label: 'Criteria', write: criteriaLabel }),
  to: option(scopeFields.to, {
    label: 'Spot date',
    usage: 'take spot rates on or before this date',
    absent: 'the dataset’s last date',
  }),
  /** Saved deals that are not in the run, each with the reason. */
  leftOut: option(z.array(z.strictObject({ name: z.string(), reason: z.string() })).default([]), {
    label: 'Left out',
    write: (deals) => (deals.length > 0 ? counted(deals.length, 'deal') : ''),
  }),
});
export type BookOptions = z.infer<typeof bookOptions>;
