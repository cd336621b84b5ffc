import type { Question } from '#shared/import/formats';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import type { Sheet } from '../sheet';
import { readRates } from './read-rates';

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

/** Reads with `given`, and takes from `spare` only what the file then asks for, one question at a time. */
export function readWithSpare(
  sheets: Sheet[],
  given: ReadingOptions,
  spare: ReadingOptions,
): { reading: Reading; options: ReadingOptions } {
  const options = { ...given };
  for (;;) {
    const reading = readRates(sheets, options);
    const useful = reading.question ? ANSWERS[reading.question.option] : [];
    const key = useful.find((each) => spare[each] !== undefined && options[each] === undefined);
    if (key === undefined) return { reading, options };
    Object.assign(options, { [key]: spare[key] });
  }
}
