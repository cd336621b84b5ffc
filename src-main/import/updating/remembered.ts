import { InputError } from '#shared/errors';
import type { RememberedAnswers } from '#shared/import/preview';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { readWithSpare } from '../rates/answers';
import { readRates } from '../rates/read-rates';
import type { Sheet } from '../sheet';
import { likenesses, sameFileButForDate, type StoredDataset } from './matching';

const MOST_TRIED = 12;

export interface AnsweredReading {
  reading: Reading;
  options: ReadingOptions;
  rememberedFrom: string | null;
}

/** Any file can have the headings `Date,Value`, so the quotes themselves must bear an old answer out. */
function borneOut(
  reading: Reading,
  fileName: string,
  dataset: StoredDataset,
  answers: RememberedAnswers,
): boolean {
  const compared = likenesses(reading.series, dataset);
  if (reading.question || compared.length === 0) return false;
  const overlapping = compared.filter((each) => each?.overlap);
  if (overlapping.length > 0)
    return overlapping.filter((each) => each?.verdict === 'same').length > overlapping.length / 2;
  if (reading.signature !== answers.signature) return false;
  if (compared.some((each) => each?.verdict === 'inverse' || each?.verdict === 'scaled')) return false;
  return (!answers.options.pair && !answers.options.pairs) || sameFileButForDate(fileName, answers.fileName);
}

/** Reads a file with the answers that were given for one like it. Those in `given` come first. */
export function readRemembering(
  sheets: Sheet[],
  fileName: string,
  given: ReadingOptions,
  stored: readonly StoredDataset[],
): AnsweredReading {
  const plain = readRates(sheets, given);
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
      if (alike(answers) && borneOut(plain, fileName, dataset, answers)) break;
      continue;
    }
    try {
      const tried = readWithSpare(sheets, { ...standing, ...given }, { dateOrder, decimal });
      if (borneOut(tried.reading, fileName, dataset, answers))
        return { ...tried, rememberedFrom: answers.fileName };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { reading: plain, options: given, rememberedFrom: null };
}
