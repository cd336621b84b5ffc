import { z } from 'zod';
import type { IsoDate } from '../dates';
import { currencyField, isoDateField, nameField, reasonField } from '../fields';
import type { RememberedAnswers } from '../import/preview';
import type { SeriesOverview } from '../rates/overview';
import type { Adjustment, DataSource, RateSeries } from '../rates/series';
import type { SpliceJoin } from '../rates/splice';
import type { PairChange } from '../rates/versions';
import { answers, byId, idField, noInput, sourceField } from './endpoint';

export interface PairSummary {
  base: string;
  currency: string;
  count: number;
  first: IsoDate;
  last: IsoDate;
}

/** A dataset at its newest version. */
export interface DatasetSummary {
  id: number;
  name: string;
  /** The sample that ships with the product. */
  bundled: boolean;
  source: DataSource;
  pairs: PairSummary[];
  updatedAt: string;
}

/** What made a version. `summary` is the sentence that the audit log has too. */
export type VersionOrigin =
  | { kind: 'import'; summary: string; fileHash: string; answers: RememberedAnswers; changes: PairChange[] }
  | { kind: 'sample' | 'adjustment'; summary: string };

export interface DatasetVersion {
  version: number;
  hash: string;
  createdAt: string;
  origin: VersionOrigin;
  /** How many stored runs read it. */
  runs: number;
}

export interface DatasetDetail {
  /** With the adjustments applied. */
  series: SeriesOverview[];
  adjustments: Adjustment[];
  /** Newest first. */
  versions: DatasetVersion[];
}

/** A change names the version that the user was looking at, and is refused if there is a newer one. */
const versionFields = z.object({ id: idField, version: idField });
const pairFields = { base: currencyField, currency: currencyField };
const factorError = 'The factor must be a number above zero.';
const factorField = z.number(factorError).min(1e-30, factorError).max(1e30, factorError);

const spliceFields = versionFields.extend({
  ...pairFields,
  date: isoDateField,
  older: z.object({ id: idField, ...pairFields, factor: factorField }),
});
export type SpliceRequest = z.infer<typeof spliceFields>;

const adjustmentFields = { ...pairFields, date: isoDateField, reason: reasonField };

export const datasetsApi = {
  /** The most recently changed comes first. */
  'datasets.list': answers<DatasetSummary[]>()(noInput),
  /** The newest version of the dataset that a run read, or null if that is gone. */
  'datasets.newest': answers<DataSource | null>()(sourceField),
  'datasets.detail': answers<DatasetDetail>()(byId),
  /** One pair as it was imported, before exclusions and rescalings. */
  'datasets.quotes': answers<RateSeries>()(byId.extend(pairFields)),
  /** The last rate of any pair that the dataset can price, up to `to`. */
  'datasets.spot': answers<{ date: IsoDate; rate: number }>()(
    byId.extend({ base: currencyField, currency: currencyField, to: isoDateField.optional() }),
  ),
  'datasets.adjust': answers<void>()(
    z.discriminatedUnion('kind', [
      versionFields.extend({ kind: z.literal('exclude'), ...adjustmentFields }),
      versionFields.extend({ kind: z.literal('rescale'), factor: factorField, ...adjustmentFields }),
    ]),
  ),
  /** Closes a spike or a break as a real move. */
  'datasets.confirmMove': answers<void>()(versionFields.extend(adjustmentFields)),
  /** Closes the likely misread that starts on `date`. */
  'datasets.settleMisread': answers<void>()(
    versionFields.extend({ ...adjustmentFields, by: z.enum(['confirming', 'correcting']) }),
  ),
  'datasets.previewSplice': answers<SpliceJoin>()(spliceFields),
  'datasets.splice': answers<void>()(spliceFields.extend({ reason: reasonField })),
  /** Takes back the adjustment at `position` in the version's list. */
  'datasets.withdraw': answers<void>()(
    versionFields.extend({ position: z.number().int().min(0), reason: reasonField }),
  ),
  /** Makes the content of an earlier version the newest. */
  'datasets.restore': answers<void>()(versionFields.extend({ earlier: idField, reason: reasonField })),
  'datasets.rename': answers<void>()(byId.extend({ name: nameField })),
  /** Answers with the file's name, or null when the user cancels. */
  'datasets.export': answers<string | null>()(byId.extend({ adjusted: z.boolean() })),
  /** Runs keep the quotes that they read. */
  'datasets.delete': answers<void>()(byId),
};
