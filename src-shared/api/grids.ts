import { z } from 'zod';
import { currencyField, isoDateField, nameField, reasonField } from '../fields';
import type { GridChange } from '../grid/change';
import type { StoredPolicy } from '../grid/policy-history';
import { gridReading, PUBLISH_FORMATS } from '../grid/published';
import type { StoredGrid, StoredGridSummary } from '../grid/record';
import { answers, byId, idField, noInput } from './endpoint';

const byBase = z.object({ base: currencyField });

export const gridsApi = {
  /** The newest version of each base's policy. */
  'policies.list': answers<StoredPolicy[]>()(noInput),
  /** Newest first. */
  'policies.history': answers<StoredPolicy[]>()(byBase),
  /** `edited` is the version that the edit started from, or 0. It is refused if another has been saved since. */
  'policies.save': answers<StoredPolicy>()(
    z.object({ policy: z.unknown(), reason: reasonField, edited: z.int().min(0) }),
  ),
  /** Newest first. */
  'grids.list': answers<StoredGridSummary[]>()(noInput),
  'grids.open': answers<StoredGrid>()(byId),
  /** A draft from the base's policy on its newest data. Where the latest grid is just that, it is the answer. */
  'grids.build': answers<StoredGrid>()(
    byBase.extend({ to: isoDateField.optional(), unasked: z.boolean().optional() }),
  ),
  'grids.compare': answers<GridChange>()(z.object({ before: idField, after: idField })),
  'grids.import': answers<StoredGrid>()(z.object({ file: idField, name: nameField, reading: gridReading })),
  'grids.publish': answers<string | null>()(byId.extend({ format: z.enum(PUBLISH_FORMATS) })),
};
