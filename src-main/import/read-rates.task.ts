import type { Task } from '#shared/compute';
import type { FileContent } from '#shared/import/formats';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { samePair } from '#shared/rates/pair';
import type { Misread } from '#shared/rates/series';
import { namingFile } from './ambiguity';
import { openSheets } from './files/open';
import { readWithSpare } from './rates/answers';
import { bundledReferences, misreadsAmong, screeningWarnings, withVendorsUnits } from './screening';

export interface RatesRequest extends FileContent {
  options: ReadingOptions;
  /** The options are meant for some of several files, so one that reads without them does. */
  onlyIfNeeded?: boolean;
}

export interface ScreenedReading extends Reading {
  /** Every likely misread, confirmed or not. */
  found: Misread[];
}

export const readRatesTask: Task<RatesRequest, ScreenedReading> = {
  name: 'import.rates',
  run: ({ options, onlyIfNeeded, ...file }) =>
    namingFile(file.fileName, async () => {
      const read = readWithSpare(await openSheets(file), onlyIfNeeded ? {} : options, options).reading;
      const references = await bundledReferences();
      const reading = withVendorsUnits(read, references);
      const found = misreadsAmong(reading.series, references);
      const misreads = found.filter(
        (each) => !options.confirmed?.some((other) => !other.date && samePair(other, each)),
      );
      const doubts = screeningWarnings(reading.series, { found, open: misreads }, [references[0]]);
      return { ...reading, misreads, found, warnings: [...reading.warnings, ...doubts] };
    }),
};
