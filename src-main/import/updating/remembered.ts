import { InputError } from '#shared/errors';
import type { RememberedAnswers } from '#shared/import/preview';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { comparisons, medianSize } from '#shared/rates/likeness';
import { samePair } from '#shared/rates/pair';
import type { RateSeries } from '#shared/rates/series';
import { logSteps, spacingOf } from '#shared/rates/spacing';
import { GIVEN_PAIR } from '../rates/choose-sources';
import { readWithSpare } from '../rates/answers';
import { readRates } from '../rates/read-rates';
import type { Sheet } from '../sheet';
import { likenesses, type StoredDataset } from './matching';

const MOST_TRIED = 12;
/** In logs: how far a source revises a quote, the least that a day is taken to move, and the most that a pause explains. */
const [REVISION, CALM_DAY, LARGEST_STEP] = [0.01, 0.004, 0.12];
const LONGEST_PAUSE = 400;
/** Of many columns, one may have crashed in between. */
const MOST = 0.8;

export interface AnsweredReading {
  reading: Reading;
  options: ReadingOptions;
  rememberedFrom: string | null;
}

/** Whether a series takes up where the stored one leaves off, or has its quotes on the days that they share. */
function continues(series: RateSeries, stored: RateSeries): boolean {
  const all = comparisons(series, stored);
  const distance = Math.min(...all.map((point) => point.distance));
  const nearest = all.filter((point) => point.distance === distance);
  const step = medianSize(nearest.map(({ rate, other }) => Math.log(rate / other)));
  const recent = [...logSteps(stored.rates.subarray(-60))];
  const daily = Math.max(
    CALM_DAY,
    recent.length >= 10 && spacingOf(stored.days).frequency === 'daily' ? medianSize(recent) : 0,
  );
  return (
    distance <= LONGEST_PAUSE && step <= Math.min(LARGEST_STEP, REVISION + 4 * daily * Math.sqrt(distance))
  );
}

/** Any file can have the headings `Date,Value`, so the quotes themselves must bear an old answer out. Its name counts for nothing. */
function borneOut(reading: Reading, dataset: StoredDataset, answers: RememberedAnswers): boolean {
  const compared = likenesses(reading.series, dataset);
  if (reading.question || compared.length === 0) return false;
  const named = reading.columns.flatMap(({ used, quotation, reason }) => {
    const isNamed = used && quotation && reason === GIVEN_PAIR;
    const [own, stored] = [reading.series, dataset.series].map(
      (all) => isNamed && all.find((each) => samePair(each, quotation)),
    );
    return own && stored ? [continues(own, stored)] : [];
  });
  if (named.filter(Boolean).length < MOST * named.length) return false;
  const overlapping = compared.filter((each) => each?.overlap);
  const isAlike = reading.signature === answers.signature;
  if (overlapping.length > 0 && !(isAlike && named.length === compared.length))
    return overlapping.filter((each) => each?.verdict === 'same').length > overlapping.length / 2;
  return isAlike && !compared.some((each) => each?.verdict === 'inverse' || each?.verdict === 'scaled');
}

/** Reads a file with the answers that were given for one like it. Those in `given` come first. */
export function readRemembering(
  sheets: Sheet[],
  given: ReadingOptions,
  stored: readonly StoredDataset[],
  finish: (reading: Reading) => Reading,
): AnsweredReading {
  const plain = finish(readRates(sheets, given));
  const alike = (answers: RememberedAnswers): number => Number(answers.signature === plain.signature);
  const namesPairs = Boolean(given.pair ?? given.quotedPer ?? given.quotedIn);
  const candidates = stored
    .flatMap((dataset) => dataset.answers.map((answers) => ({ dataset, answers })))
    .filter(({ answers }) => alike(answers) || plain.question || answers.options.sheet !== undefined)
    .sort((one, other) => alike(other.answers) - alike(one.answers));

  for (const { dataset, answers } of candidates.slice(0, MOST_TRIED)) {
    // A file that shows its own date order or decimal mark is believed before last quarter's.
    const { dateOrder, decimal, pair, quotedPer, quotedIn, ...choices } = answers.options;
    const naming = namesPairs ? {} : { pair, quotedPer, quotedIn };
    const standing = JSON.parse(JSON.stringify({ ...choices, ...naming })) as ReadingOptions;
    if (!plain.question && Object.keys(standing).every((key) => key in given)) {
      if (alike(answers) && borneOut(plain, dataset, answers)) break;
      continue;
    }
    try {
      const tried = readWithSpare(sheets, { ...standing, ...given }, { dateOrder, decimal });
      const reading = finish(tried.reading);
      if (borneOut(reading, dataset, answers)) return { ...tried, reading, rememberedFrom: answers.fileName };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { reading: plain, options: given, rememberedFrom: null };
}
