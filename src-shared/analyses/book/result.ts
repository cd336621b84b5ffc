import type { IsoDate } from '../../dates';
import type { ObligorClass } from '../../deals/concentration';
import type { DealFigures } from '../../deals/figures';
import type { Warning } from '../../document/warnings/warning';
import type { Run } from '../run';
import type { BookOptions } from './options';

export interface BookEntry extends DealFigures {
  /** On the grid that it is compared with. */
  before?: DealFigures;
  turnsShort?: boolean;
}

/** Amounts are in the base. */
export interface Exposure {
  currency: string;
  deals: number;
  value: number;
  unhedged: number;
  /** Of the deals that are sized. */
  fxReserve: number;
}

export interface SharedObligor {
  name: string;
  /** Its lowest in any deal. */
  class: ObligorClass;
  value: number;
  deals: string[];
}

export interface BookResult {
  base: string;
  /** Spot rates are the last quotes on or before it. */
  spotDate: IsoDate;
  /** In the order in which they were given. */
  deals: BookEntry[];
  /** The largest unhedged first. */
  exposures: Exposure[];
  /** The largest first. */
  sharedObligors: SharedObligor[];
  warnings: Warning[];
}

export type BookRun = Run<BookOptions, BookResult>;
