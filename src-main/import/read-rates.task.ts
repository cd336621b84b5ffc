import type { Task } from '#shared/compute';
import type { FileContent } from '#shared/import/formats';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { directionWarnings } from '#shared/rates/likeness';
import { namingFile } from './ambiguity';
import { openSheets } from './files/open';
import { readWithSpare } from './rates/answers';

export interface RatesRequest extends FileContent {
  options: ReadingOptions;
  /** The options are meant for some of several files, so one that reads without them does. */
  onlyIfNeeded?: boolean;
}

export const readRatesTask: Task<RatesRequest, Reading> = {
  name: 'import.rates',
  run: ({ options, onlyIfNeeded, ...file }) =>
    namingFile(file.fileName, async () => {
      const { reading } = readWithSpare(await openSheets(file), onlyIfNeeded ? {} : options, options);
      // Loaded late, so that the sample does not slow the start of every computing process.
      const { sampleReference } = await import('./sample');
      reading.warnings.push(...directionWarnings(reading.series, [sampleReference()]));
      return reading;
    }),
};
