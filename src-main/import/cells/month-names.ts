import { MONTH_NAMES } from '#shared/dates';
import { wordsOf } from './text';

// prettier-ignore
const LANGUAGES = ['de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'fi', 'pl', 'cs', 'hu', 'ro', 'tr', 'ru', 'el'];

const ENGLISH = new Map(
  MONTH_NAMES.flatMap((name, at) =>
    [name, name.slice(0, 3)].map((form) => [form.toLowerCase(), at + 1] as const),
  ),
);

let foreign: Map<string, number | null> | undefined;

/** A word that is one month here and another there maps to null. */
function foreignNames(): Map<string, number | null> {
  // Excel's German March, which the locale data does not have.
  const names = new Map<string, number | null>([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      // Slavic months change their ending after a day.
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' });
        for (let at = 0; at < 12; at++) {
          const part = format.formatToParts(Date.UTC(2001, at, 15)).find(({ type }) => type === 'month');
          const name = wordsOf(part?.value ?? '');
          names.set(name, names.has(name) && names.get(name) !== at + 1 ? null : at + 1);
        }
      }
    }
  }
  return names;
}

/** The month from 1, for its name in lower case without accents. */
export function monthNamed(word: string): number | null {
  return ENGLISH.get(word) ?? (foreign ??= foreignNames()).get(word) ?? null;
}
