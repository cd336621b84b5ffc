import { z } from 'zod';
import { counted } from '../../document/format';
import { scopeFields } from '../../factors/options';
import { nameField } from '../../fields';
import { policyField } from '../../grid/policy';
import { givenCellField } from '../../grid/table';
import { option } from '../../option';

const MOST_CELLS = 200_000;

const tableField = z.strictObject({
  name: nameField,
  base: scopeFields.base,
  cells: z.array(givenCellField).min(1).max(MOST_CELLS),
});

/** A grid is built from a policy, or else given as a table. */
export const gridOptions = z.strictObject({
  policy: option(policyField.optional(), { label: 'Policy' }),
  to: option(scopeFields.to, { label: 'Cut-off', usage: 'the cut-off', absent: 'the dataset’s last date' }),
  table: option(tableField.optional(), {
    label: 'Imported table',
    write: ({ name, cells }) => `${name}, ${counted(cells.length, 'cell')}`,
  }),
});
export type GridOptions = z.infer<typeof gridOptions>;
