import type { IsoDate } from '../dates';
import type { DataSource } from '../rates/series';
import { answers, noInput } from './endpoint';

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

export const datasetsApi = {
  /** The most recently changed comes first. */
  'datasets.list': answers<DatasetSummary[]>()(noInput),
};
