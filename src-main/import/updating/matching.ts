import { totalOf, type RememberedAnswers } from '#shared/import/preview';
import type { Reading } from '#shared/import/reading';
import { likeness, type Likeness } from '#shared/rates/likeness';
import { samePair } from '#shared/rates/pair';
import type { Adjustment, RateSeries } from '#shared/rates/series';
import { openMisreads } from '#shared/rates/settling';
import { extendSeries } from '#shared/rates/versions';

/** Fewer dates in common than this, all revised, may be a publisher's corrections and not another source. */
const TELLING_OVERLAP = 5;

/** A dataset at its newest version, with what its files were like. */
export interface StoredDataset {
  id: number;
  name: string;
  version: number;
  bundled: boolean;
  series: RateSeries[];
  adjustments: Adjustment[];
  /** Newest first. */
  answers: RememberedAnswers[];
}

/** `rates-2026Q1.csv` and `rates-2026Q2 (1).csv` are one file a quarter apart. */
function sameFileButForDate(one: string, other: string): boolean {
  const stem = (name: string): string => name.toLowerCase().replace(/\.\w+$|[^\p{L}]+/gu, '');
  return stem(one) === stem(other);
}

/** How each series stands to the same pair in a dataset, where that has it. */
export function likenesses(series: readonly RateSeries[], dataset: StoredDataset): (Likeness | null)[] {
  return series.flatMap((each) => {
    const stored = dataset.series.find((other) => samePair(other, each));
    return stored ? [likeness(each, stored)] : [];
  });
}

/** Zero unless the file continues the dataset: the same pairs, from the same source. */
function fit(reading: Reading, fileName: string, dataset: StoredDataset): number {
  const compared = likenesses(reading.series, dataset);
  const shared = compared.length;
  if (shared === 0 || compared.some((each) => each?.verdict === 'inverse')) return 0;
  const alike = dataset.answers.filter(({ signature }) => signature === reading.signature);
  const sameName = dataset.answers.some((answers) => sameFileButForDate(answers.fileName, fileName));
  if (shared < reading.series.length / 2 && !sameName) return 0;
  if (alike.length === 0 && !sameName && shared < dataset.series.length / 2) return 0;

  const { changes } = extendSeries(dataset.series, reading.series);
  const [unchanged, revised] = [totalOf(changes, 'unchanged'), totalOf(changes, 'revised')];
  const agrees = unchanged > 0 && unchanged >= revised;
  const untested =
    unchanged + revised < TELLING_OVERLAP * shared &&
    (alike.length > 0 || (revised === 0 && (sameName || shared > 1)));
  const restated =
    alike.some((answers) => answers.fileName === fileName) &&
    compared.every((each) => each?.verdict !== 'scaled');
  const mends =
    alike.length > 0 && reading.series.some((each) => openMisreads(dataset.adjustments, each).length > 0);
  if (!agrees && !untested && !restated && !mends) return 0;
  return 1 + 4 * Number(agrees) + 2 * Number(alike.length > 0) + Number(sameName);
}

/** The dataset that a file continues, if any. Of equals, the one that changed last. */
export function continuedDataset(
  reading: Reading,
  fileName: string,
  stored: readonly StoredDataset[],
): StoredDataset | undefined {
  const fits = stored.map((dataset) => (dataset.bundled ? 0 : fit(reading, fileName, dataset)));
  const best = Math.max(0, ...fits);
  return best > 0 ? stored[fits.indexOf(best)] : undefined;
}
