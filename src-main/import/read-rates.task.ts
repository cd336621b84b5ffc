import type { Task } from '#shared/compute';
import type { FileContent, Question } from '#shared/import/formats';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { directionWarnings } from '#shared/rates/likeness';
import { namingFile } from './ambiguity';
import { openSheets } from './files/open';
import { readRates } from './rates/read-rates';
import { sampleReference } from './sample';
import type { Sheet } from './sheet';

const ANSWERS: Record<Question['option'], (keyof ReadingOptions)[]> = {
  sheet: ['sheet'],
  dateOrder: ['dateOrder'],
  decimal: ['decimal'],
  dateColumn: ['dateColumn'],
  columns: ['columns'],
  pair: ['pair', 'pairs'],
  pairs: ['pairs'],
  quotedPer: ['quotedPer', 'quotedIn', 'pair', 'pairs'],
};

export interface RatesRequest extends FileContent {
  options: ReadingOptions;
  /** The options are meant for some of several files, so one that reads without them does. */
  onlyIfNeeded?: boolean;
}

/** Takes from `options` only what the file asks for, one question at a time. */
function readWithFewest(sheets: Sheet[], options: ReadingOptions): Reading {
  const taken: ReadingOptions = {};
  for (;;) {
    const reading = readRates(sheets, taken);
    const useful = reading.question ? ANSWERS[reading.question.option] : [];
    const key = useful.find((each) => options[each] !== undefined && !(each in taken));
    if (key === undefined) return reading;
    Object.assign(taken, { [key]: options[key] });
  }
}

export const readRatesTask: Task<RatesRequest, Reading> = {
  name: 'import.rates',
  run: ({ options, onlyIfNeeded, ...file }) =>
    namingFile(file.fileName, async () => {
      const sheets = await openSheets(file);
      const reading = onlyIfNeeded ? readWithFewest(sheets, options) : readRates(sheets, options);
      reading.warnings.push(...directionWarnings(reading.series, [sampleReference()]));
      return reading;
    }),
};
