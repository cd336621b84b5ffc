import { counted } from '../document/format';
import type { SeriesOverview } from '../rates/overview';
import type { Pair } from '../rates/pair';
import type { PairChange } from '../rates/versions';
import type { ReadingOptions, Understanding } from './reading';

/** Kept with each import, so that next quarter's file needs no questions. */
export interface RememberedAnswers {
  fileName: string;
  signature: string;
  /** What the user said, with the date order and the decimal mark that the file was read in. */
  options: ReadingOptions;
}

/** A pair of the file that its dataset has the other way round. */
export interface SpliceOffer extends Pair {
  /** The file's quotes start before the dataset's. */
  isOlder: boolean;
}

/** What importing a file would do. */
export interface ImportPreview extends Understanding {
  options: ReadingOptions;
  /** The earlier file whose answers were used. */
  rememberedFrom: string | null;
  /** `outline` is a few points for a small chart: position in time and height, each from 0 to 1. */
  series: (SeriesOverview & { outline: [number, number][] })[];
  /** The dataset that it extends, or null for a new one. */
  into: { id: number; name: string; version: number } | null;
  changes: PairChange[];
  splice: SpliceOffer | null;
  /** A free name for a new dataset. */
  suggestedName: string;
}

export interface ImportOutcome {
  id: number;
  name: string;
  version: number;
  /** `unchanged` when the dataset already had every quote, so that no version was made. */
  status: 'created' | 'extended' | 'unchanged';
  summary: string;
}

export function totalOf(changes: readonly PairChange[], what: 'added' | 'revised' | 'unchanged'): number {
  return changes.reduce((sum, change) => sum + change[what], 0);
}

/** `63 quotes added and 2 revised, in 30 pairs`. */
export function describeChanges(changes: readonly PairChange[]): string {
  const [added, revised] = [totalOf(changes, 'added'), totalOf(changes, 'revised')];
  const pairs = changes.filter((change) => change.added + change.revised > 0).length;
  if (pairs === 0) return 'nothing added or revised';
  return `${counted(added, 'quote')} added and ${revised === 0 ? 'none' : revised.toLocaleString('en')} revised, in ${counted(pairs, 'pair')}`;
}
